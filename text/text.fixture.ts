import {
  FontSet,
  type LayoutOptions,
  layoutText,
  type ParagraphStyle,
  type PreparedText,
  prepareText,
  type RunStyle,
  type TextInput,
  type TextLayout,
} from './index.ts'

/**
 * At this size a font unit is a tenth of a pixel. In HarmonyOS Sans Regular a digit advances 570 units, a space 270, and
 * an ideograph or an ellipsis 1000; the ascent is 928 and the descent 244.
 */
export const STYLE: RunStyle = { families: [], weight: 400, italic: false, size: 100 }
export const PARAGRAPH: ParagraphStyle = { direction: 'ltr', align: 'start', wordBreak: 'break-word' }

export interface Setup extends Partial<Omit<TextInput, 'text'>>, Partial<LayoutOptions> {
  readonly fonts?: FontSet
  readonly style?: Partial<RunStyle>
  readonly paragraph?: Partial<ParagraphStyle>
}

export function prepare(text: string, setup: Setup = {}): PreparedText {
  const runs: TextInput['runs'] = [{ end: text.length, style: { ...STYLE, ...setup.style } }]
  const paragraphStyle = (): ParagraphStyle => ({ ...PARAGRAPH, ...setup.paragraph })
  return prepareText({ text, runs, paragraphStyle, ...setup }, setup.fonts ?? new FontSet())
}

export function lay(text: string, setup: Setup = {}): TextLayout {
  return layoutText(prepare(text, setup), { maxWidth: Number.POSITIVE_INFINITY, ...setup })
}

export function linesOf(text: string, setup: Setup = {}): string[] {
  return lay(text, setup).lines.map((line) => line.text)
}
