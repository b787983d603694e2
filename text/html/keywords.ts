/** How the members of ArkUI's enums are spelled in CSS, for both directions. */
import { enums } from '../../core/index.ts'

export interface Keywords<Enum> {
  write(name: keyof Enum): string
  read(keyword: string): Enum[keyof Enum] | undefined
}

/** `LineThrough` and `TOP_START` are `line-through` and `top-start`. `aliases` are only read. */
function keywords<Enum extends Readonly<Record<string, number>>>(
  members: Enum,
  aliases: Readonly<Record<string, keyof Enum>> = {},
  joint = '-',
): Keywords<Enum> {
  const write = (name: keyof Enum): string =>
    String(name)
      .replace(/(?<=[a-z])(?=[A-Z])|_/g, joint)
      .toLowerCase()
  const names = new Map<string, keyof Enum>([
    ...Object.keys(members).map((name) => [write(name), name] as const),
    ...Object.entries(aliases),
  ])
  return {
    write,
    read(keyword) {
      const name = names.get(keyword.toLowerCase())
      return name === undefined ? undefined : members[name]
    },
  }
}

export const FONT_STYLE = keywords(enums.FontStyle, { oblique: 'Italic' })
export const DECORATION_LINE = keywords(enums.TextDecorationType)
export const DECORATION_STYLE = keywords(enums.TextDecorationStyle)
export const TEXT_ALIGN = keywords(enums.TextAlign, { left: 'Start', right: 'End' })
export const TEXT_OVERFLOW = keywords(enums.TextOverflow)
/** The device writes these with an underscore. */
export const WORD_BREAK = keywords(enums.WordBreak, { 'break-all': 'BREAK_ALL', 'break-word': 'BREAK_WORD' }, '_')
export const OBJECT_FIT = keywords(enums.ImageFit)
export const IMAGE_ALIGN = keywords(enums.ImageSpanAlignment, {
  middle: 'CENTER',
  'text-top': 'TOP',
  'text-bottom': 'BOTTOM',
})

export const CORNER_PROPERTIES = {
  topLeft: 'border-top-left-radius',
  topRight: 'border-top-right-radius',
  bottomRight: 'border-bottom-right-radius',
  bottomLeft: 'border-bottom-left-radius',
} as const

/** What `toHtml` writes first on every span, in this order. */
export const FONT_PROPERTIES = ['font-size', 'font-style', 'font-weight', 'color', 'font-family'] as const
