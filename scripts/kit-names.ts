/**
 * Rewrites scripts/kit-names.json: the SDK's kits, and the functions, classes and re-exports of each module that arkshot has.
 *
 * Usage: tsx scripts/kit-names.ts <the SDK's folder, with api/ and kits/>
 */
// biome-ignore-all lint/style/noRestrictedImports: the list of kits is not public
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'ohos-typescript'
import { kits } from '../engine/kits/registry.ts'

function callablesIn(node: ts.Node): string[] {
  if (ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements.flatMap(callablesIn)
  if (ts.isModuleDeclaration(node)) return node.body ? callablesIn(node.body) : []
  if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
    return node.exportClause.elements.map(({ name }) => name.text)
  }
  if (!(ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node)) || !node.name) return []
  const comment = node.getFullText().slice(0, node.getLeadingTriviaWidth())
  return comment.includes('@systemapi') ? [] : [node.name.text]
}

const [, , sdk] = process.argv
if (!sdk) throw new Error('Usage: tsx scripts/kit-names.ts <SDK folder>')
const modules: Record<string, string> = {}
for (const [name = ''] of kits.flatMap((kit) => kit.modules ?? []).map((module) => module.specifiers)) {
  const file = join(sdk, 'api', `${name}.d.ts`)
  if (!existsSync(file)) continue
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true)
  modules[name] = [...new Set(callablesIn(source))].sort().join(' ')
}
const kitNames = readdirSync(join(sdk, 'kits')).flatMap((file) => /^(@kit\.\w+)\.d\.ts$/.exec(file)?.[1] ?? [])
const names = { kits: kitNames.sort().join(' '), modules }
writeFileSync(new URL('kit-names.json', import.meta.url), `${JSON.stringify(names, null, 2)}\n`)
