import type { Block } from './markdown.ts'

/** How to try a block: files to write into a copy of the sample project, and command lines that must succeed there. */
export interface Plan {
  readonly files: Readonly<Record<string, string>>
  readonly commands: readonly string[]
}

const PAGE = 'entry/src/main/ets/pages/Example.ets'

function commandsOf(script: string): string[] {
  return script
    .replaceAll('\\\n', '')
    .split(/\n| && /)
    .map((line) => line.replace(/(^|\s)# .*/, '').trim())
    .filter(Boolean)
}

/** A whole page, the members of a struct, or the statements of its `build()`. */
function planPage(code: string): Plan {
  const members = /^build\(\)/m.test(code) ? code : `build() { Column() {\n${code}\n} }`
  const page = /\bstruct \w/.test(code) ? code : `@Entry @Component struct Example {\n${members}\n}`
  return { files: { [PAGE]: page }, commands: [`arkshot render ${PAGE} --strict`] }
}

/** A fragment may use `open`, and `page`, which is the sample's start page. */
function programOf(code: string): string {
  if (/^import /m.test(code)) return code
  const page = /\bconst page\b/.test(code) ? '' : "const page = await open('entry', { density: 1 })\n"
  return `import { open } from 'arkshot'\n${page}${code}`
}

function testOf(code: string): string {
  return `import { open } from 'arkshot'
import { expect, test } from 'vitest'
test('example', async () => {
const page = await open('entry', { density: 1 })
${code}
}, 30_000)`
}

/** The file's name, in a comment on the first line, says how TypeScript is run. Without one it is a program. */
function planTypeScript(code: string): Plan {
  const name = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1]
  const vitest = ['vitest run -u', 'vitest run']
  if (name === 'arkshot.config.ts') return { files: { [name]: code }, commands: ['arkshot test -u', 'arkshot test'] }
  if (name === 'vitest.config.ts') {
    const files = { [name]: code, 'example.test.ts': testOf("await expect(page).toMatchGolden('example')") }
    return { files, commands: ['rm -r arkshot-results', 'vitest run -u', 'test -f arkshot-results/results.json'] }
  }
  if (name?.endsWith('.test.ts')) return { files: { [name]: code }, commands: vitest }
  if (name) return { files: { [name]: code }, commands: [`arkshot render ${name} --strict`] }
  if (code.includes('expect(page)')) {
    return { files: { 'example.test.ts': `import 'arkshot/vitest'\n${testOf(code)}` }, commands: vitest }
  }
  return { files: { 'example.ts': programOf(code) }, commands: ['tsx example.ts'] }
}

export function planOf({ language, code }: Block): Plan {
  if (language === 'sh') return { files: {}, commands: commandsOf(code) }
  if (language === 'ets') return planPage(code)
  if (language === 'ts') return planTypeScript(code)
  throw new Error("Only sh, ts and ets blocks are run. Put '<!-- not run: reason -->' before any other.")
}
