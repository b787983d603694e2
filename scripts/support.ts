/** Writes docs/support.md from the declarations. With `--check` it writes nothing, and fails if the file is stale. */
// biome-ignore-all lint/style/noRestrictedImports: the declarations are not public
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { catalog } from '../core/index.ts'
import { chainMethods } from '../engine/attributes/chain.ts'
import type { Declarations } from '../engine/attributes/declare.ts'
import { universalAttributes } from '../engine/attributes/universal.ts'
import { components } from '../engine/components/registry.ts'
import { kits } from '../engine/kits/registry.ts'
import { open } from '../engine/page/open.ts'
import type { OpenPage } from '../engine/page/page.ts'
import { Row } from '../index.ts'
import sdk from './kit-names.json' with { type: 'json' }

const list = (names: Iterable<string>): string => [...new Set(names)].sort().join(', ')
const row = (...cells: string[]): string => `| ${cells.join(' | ')} |`
const table = (head: string[], rows: string[]): string =>
  [row(...head), row(...head.map(() => '---')), ...rows].join('\n')

function sortOut(names: readonly string[], declared: Declarations): Record<'works' | 'quiet' | 'missing', string[]> {
  const kindOf = (name: string): string =>
    chainMethods.some((method) => method === name) ? 'attribute' : (declared[name]?.kind ?? 'stored')
  return {
    works: names.filter((name) => kindOf(name) === 'attribute' || kindOf(name) === 'shorthand'),
    quiet: names.filter((name) => kindOf(name) === 'no-effect'),
    missing: names.filter((name) => kindOf(name) === 'stored'),
  }
}

function componentSection(): string {
  const rows: string[] = []
  const absent: string[] = []
  for (const [name, attributes] of [...catalog.components].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const component = components.find((each) => each.name === name)
    if (component) {
      const { works, quiet, missing } = sortOut(attributes, { ...universalAttributes, ...component.attributes })
      rows.push(row(name, missing.length > 0 ? 'partial' : 'supported', list(works), list(quiet), list(missing)))
    } else absent.push(name)
  }
  return `${table(['Component', 'Status', 'Supported', 'No effect', 'Missing'], rows)}

**Missing:** ${list(absent)}.

A missing component is a labelled box of the size that the page gives it. Without one, Web, Video and XComponent fill
the room on offer, and SymbolGlyph and SymbolSpan are one em square, as on the device. Their controllers warn and do
nothing.`
}

function universalSection(): string {
  const { works, quiet, missing } = sortOut(catalog.universalAttributes, universalAttributes)
  return `**Supported:** ${list(works)}.\n\n**No effect:** ${list(quiet)}.\n\n**Missing:** ${list(missing)}.`
}

async function kitSection(): Promise<string> {
  const page = (await open(() => Row())) as OpenPage
  const real: Readonly<Record<string, string | undefined>> = sdk.modules
  const modules = kits.flatMap((kit) => kit.modules ?? [])
  const rows = modules.map(({ specifiers: [name = ''], kit, members }) => {
    const has = page.world.once(members)
    // A module that is one class has itself.
    const own = typeof has === 'function' ? name.split('.').at(-1) : undefined
    const missing = real[name]?.split(' ').filter((each) => each && each !== own && !(each in has))
    const status = missing?.length === 0 ? 'supported' : 'partial'
    return row(`\`${kit}\``, `\`${name}\``, status, list(own ? [own] : Object.keys(has)), list(missing ?? []))
  })
  await page.close()
  // The loader gives each module its own `$r` and `$rawfile`.
  const globals = new Set(['$r', '$rawfile', ...kits.flatMap((kit) => Object.keys(kit.globals ?? {}))])
  const absent = sdk.kits.split(' ').filter((name) => !modules.some(({ kit }) => kit === name))
  return `Each kit in the table is partial: its other modules are missing. A module is supported when it has every function and
class of the SDK's; a class may still lack a method, which warns. [Kits](kits.md) has the differences from a device.

${table(['Kit', 'Module', 'Status', 'Has', 'Missing'], rows.sort())}

**Missing kits:** ${list(absent.map((name) => name.slice('@kit.'.length)))}.

## Globals

**Supported:** ${list(catalog.globals.filter((name) => globals.has(name)))}.

**Missing:** ${list(catalog.globals.filter((name) => !globals.has(name)))}.

**Supported on \`UIContext\`:** ${list(kits.flatMap((kit) => Object.keys(kit.uiContext ?? {})))}.`
}

const text = `# Support

\`npm run support\` writes this page from the engine's declarations. The names are those of the SDK, including some that
are newer than API 18 or for system apps.

| Status | Meaning |
| --- | --- |
| supported | Implemented. A value or an option that is not drawn warns with \`unsupported-value\`. |
| partial | Some of its own attributes or members are missing. |
| no effect | Accepted quietly, because it cannot change a headless picture. |
| missing | It warns where the page uses it. |

## Components

${componentSection()}

## Universal attributes

${universalSection()}

## Kits

${await kitSection()}
`
const file = new URL('../docs/support.md', import.meta.url)
if (!process.argv.includes('--check')) writeFileSync(file, text)
else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
  console.error('docs/support.md does not match the declarations. Run: npm run support')
  process.exitCode = 1
}
