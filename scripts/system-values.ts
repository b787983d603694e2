/**
 * Rewrites engine/project/resources/system-values.json, the values of the commonly used `sys.color.*` and `sys.float.*`.
 *
 * Usage: tsx scripts/system-values.ts <the resources folder of OpenHarmony's system resources (systemres/main/resources)>
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

type Values = Map<string, string>

/** The general palette and the design tokens. The rest belong to single components. */
const COMMON =
  /^(ohos_id_(color|alpha|text_size|corner_radius|text_|default_padding|max_padding|card_margin|elements_margin)|(font|icon|mask|background|comp|interactive|alpha|multi_color)_|(brand|warning|alert|confirm|white|black)$|(padding|corner_radius)_level|(Display|Title|Subtitle|Body|Caption)_[LMS]$)/
const FIXED_THEME = /_(dark|transparent)$/

const folder = process.argv[2]
if (!folder) throw new Error('Usage: tsx scripts/system-values.ts <resources folder>')

const read = <T>(...path: string[]): T => JSON.parse(readFileSync(join(folder, ...path), 'utf8'))

function valuesOf(qualifier: string, type: string): Values {
  const files = readdirSync(join(folder as string, qualifier, 'element')).filter((name) => name.startsWith(type))
  const entries = files.flatMap(
    (name) => read<Record<string, { name: string; value: string }[]>>(qualifier, 'element', name)[type] ?? [],
  )
  return new Map(entries.map(({ name, value }) => [name, value]))
}

function resolve(values: Values, name: string): string | undefined {
  const value = values.get(name)
  return value?.startsWith('$') ? resolve(values, value.slice(value.lastIndexOf(':') + 1)) : value
}

const { record } = read<{ record: { type: string; name: string; flags?: string }[] }>(
  'base',
  'element',
  'id_defined.json',
)

/** Each value is the light one, then the dark one after a space if that differs. */
function tableOf(type: string): Record<string, string> {
  const light = valuesOf('base', type)
  const dark = new Map([...light, ...valuesOf('dark', type)])
  const names = record
    .filter(
      (each) =>
        each.type === type &&
        each.flags !== 'private' &&
        COMMON.test(each.name) &&
        !FIXED_THEME.test(each.name) &&
        resolve(light, each.name),
    )
    .map(({ name }) => name)
  return Object.fromEntries(
    names.sort().map((name) => [name, [...new Set([resolve(light, name), resolve(dark, name)])].join(' ')]),
  )
}

const output = join(import.meta.dirname, '../engine/project/resources/system-values.json')
writeFileSync(output, `${JSON.stringify({ color: tableOf('color'), float: tableOf('float') }, null, 2)}\n`)
