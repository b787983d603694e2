/** A styled string as HTML, in the device's format. */
import { cssColor, parseColor } from '../../core/index.ts'
import type { Content } from '../styled/content.ts'
import type { Key } from '../styled/entry.ts'
import { inUnit, reportLength, resolved, type StyledHost } from '../styled/host.ts'
import { shadowLength } from '../styled/paint-styles.ts'
import type * as parsed from '../styled/parsed.ts'
import { CORNERS, SIDES } from '../styled/read.ts'
import { DEFAULT_FONT_SIZE_VP, quote } from './css.ts'
import { srcOf } from './image-source.ts'
import * as css from './keywords.ts'

/** A span ends where one of these changes. */
const WRITTEN_KEYS: readonly Key[] = [
  'font',
  'decoration',
  'baselineOffset',
  'letterSpacing',
  'lineHeight',
  'textShadow',
  'background',
  'url',
  'paragraph',
  'image',
  'customSpan',
]

const DEFAULT_COLOR = '#000000FF'
const LINK_COLOR = '#0A59F7FF'
const DEFAULT_FAMILY = 'HarmonyOS Sans'

/** A parser would read a bare carriage return as a line feed. */
const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
}

const escaped = (text: string): string => text.replace(/[&<>"\r]/g, (character) => ESCAPES[character] ?? character)
const px = (vp: number): string => `${vp.toFixed(2)}px`

type Fields = Readonly<Record<string, string | undefined>>

function declarations(fields: Fields): string {
  return Object.entries(fields)
    .map(([name, value]) => (value ? `${name}: ${value};` : ''))
    .join('')
}

function openTag(name: string, attributes: Fields): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escaped(value)}"`,
  )
  return `<${name}${written.join('')}>`
}

function colorOf(host: StyledHost, color: parsed.StyledColor | undefined): string | undefined {
  const value = parseColor(resolved(host, color))
  return value === undefined ? undefined : cssColor(value).toUpperCase()
}

/** Names are quoted only where they could be taken for more CSS. */
function familyOf(family: unknown): string {
  if (typeof family !== 'string' || !family.trim()) return DEFAULT_FAMILY
  return /^[\p{L}\p{N} ,._-]+$/u.test(family) ? family : family.split(',').map(quote).join(',')
}

function shadowOf(host: StyledHost, { offsetX, offsetY, radius, color }: parsed.StyledShadow): string {
  const lengths = [offsetX, offsetY, radius].map((length) => px(shadowLength(host, length)))
  return [...lengths, colorOf(host, color) ?? DEFAULT_COLOR].join(' ')
}

function spanStyle(host: StyledHost, run: parsed.SnapshotRun): string {
  const { font = {} } = run
  const line = run.decoration?.type === 'None' ? undefined : run.decoration
  const length = (metric: parsed.Metric | undefined): string | undefined => metric && px(inUnit(host, metric))
  return declarations({
    'font-size': length(font.size) ?? px(DEFAULT_FONT_SIZE_VP),
    'font-style': css.FONT_STYLE.write(font.style ?? 'Normal'),
    'font-weight': font.weightName ?? String(font.weight ?? 'normal'),
    color: colorOf(host, font.color) ?? (run.url === undefined ? DEFAULT_COLOR : LINK_COLOR),
    'font-family': familyOf(resolved(host, font.family)),
    'text-decoration-color': colorOf(host, line?.color),
    'text-decoration-line': line && css.DECORATION_LINE.write(line.type),
    'text-decoration-style': line?.style && css.DECORATION_STYLE.write(line.style),
    'vertical-align': length(run.baselineOffset),
    'line-height': length(run.lineHeight),
    'letter-spacing': length(run.letterSpacing),
    'text-shadow': run.textShadow?.map((shadow) => shadowOf(host, shadow)).join(','),
    'background-color': colorOf(host, run.background?.color),
  })
}

function paragraphStyle(host: StyledHost, paragraph: parsed.StyledParagraph = {}): string {
  const { textAlign, textIndent, wordBreak, overflow } = paragraph
  return declarations({
    'text-align': textAlign && css.TEXT_ALIGN.write(textAlign),
    'text-indent': textIndent && px(inUnit(host, textIndent)),
    'word-break': wordBreak && css.WORD_BREAK.write(wordBreak),
    'text-overflow': overflow && css.TEXT_OVERFLOW.write(overflow),
  })
}

function imageTag(host: StyledHost, image: parsed.StyledImage): string {
  const src = srcOf(image.source)
  if (src === undefined) return ''
  const length = (value: parsed.StyledLength | undefined, unit = 'px'): string | undefined => {
    const reported = value && reportLength(host, value)
    if (typeof reported === 'number') return reported.toFixed(2) + unit
    return typeof reported === 'string' ? reported : undefined
  }
  const sides = (parts: parsed.StyledParts<parsed.Side>): string | undefined => {
    const values = SIDES.map((side) => length(parts[side]) ?? '0')
    return new Set(values).size === 1 ? values[0] : values.join(' ')
  }
  const corners = CORNERS.map((corner) => [css.CORNER_PROPERTIES[corner], length(image.borderRadius?.[corner])])
  const style = declarations({
    'vertical-align': css.IMAGE_ALIGN.write(image.verticalAlign),
    'object-fit': css.OBJECT_FIT.write(image.objectFit),
    margin: image.margin && sides(image.margin),
    ...Object.fromEntries(corners),
    padding: image.padding && sides(image.padding),
    'sync-load': image.syncLoad ? 'true' : undefined,
  })
  return openTag('img', { src, width: length(image.size?.width, ''), height: length(image.size?.height, ''), style })
}

function inlineHtml(host: StyledHost, run: parsed.SnapshotRun, text: string): string {
  if (run.customSpan) return ''
  const html = run.image
    ? imageTag(host, run.image)
    : `${openTag('span', { style: spanStyle(host, run) })}${escaped(text)}</span>`
  return run.url === undefined ? html : `${openTag('a', { href: run.url })}${html}</a>`
}

/** A paragraph is a `<p>` if it ends in a line feed, which is then left out, or if it has a style. */
export function htmlOf(content: Content, host: StyledHost): string {
  let html = ''
  let paragraph: { readonly style: string; body: string } | undefined
  for (const run of content.runs(WRITTEN_KEYS)) {
    for (const piece of content.text.slice(run.start, run.end).split(/(?<=\n)/)) {
      const ends = piece.endsWith('\n')
      paragraph ??= { style: paragraphStyle(host, run.paragraph), body: '' }
      paragraph.body += inlineHtml(host, run, ends ? piece.slice(0, -1) : piece)
      if (!ends) continue
      html += paragraphTag(paragraph.style, paragraph.body)
      paragraph = undefined
    }
  }
  if (paragraph) html += paragraph.style ? paragraphTag(paragraph.style, paragraph.body) : paragraph.body
  return `<div >${html}</div>`
}

function paragraphTag(style: string, body: string): string {
  return `${openTag('p', { style: style || undefined })}${body}</p>`
}
