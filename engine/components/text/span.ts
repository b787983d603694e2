import { centerOf, enums, type Rect, type Size } from '../../../core/index.ts'
import { fitContent, type Space } from '../../../layout/index.ts'
import { attribute, type Declarations, shorthand, stored } from '../../attributes/declare.ts'
import { type FontInput, fontFamilies, fontSize, fontWeight, textLength, writeFont } from '../../attributes/font.ts'
import { universalAttributes } from '../../attributes/universal.ts'
import { color, enumOf, string } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { inheritedAttributes } from './attributes.ts'
import { textBackground } from './parsers.ts'

/** The universal attributes that a span keeps. */
const KEPT = new Set(['id', 'key', 'onClick'])

/** A span is no box on the device, so the other universal attributes do nothing there. Their props stay as they begin. */
const boxless: Declarations = Object.fromEntries(
  Object.entries<Declarations[string]>(universalAttributes)
    .filter(([name, { kind }]) => !KEPT.has(name) && kind !== 'stored')
    .map(([name, declared]) => [
      name,
      declared.kind === 'attribute' ? { ...declared, parse: () => undefined } : ({ kind: 'no-effect' } as const),
    ]),
)

const textBackgroundStyle = attribute({ parse: textBackground, dirties: 'paint' })

/** What Span and ImageSpan share. */
export const baseSpanAttributes = {
  textBackgroundStyle,
  baselineOffset: attribute({ parse: textLength, dirties: 'layout' }),
}

/** One that is not set is the Text's. */
const spanAttributes = {
  ...baseSpanAttributes,
  ...inheritedAttributes,
  content: stored<string>({ initial: '', dirties: 'layout' }),
  fontColor: attribute({ parse: color, dirties: 'paint' }),
  fontSize: attribute({ parse: fontSize, dirties: 'layout' }),
  fontWeight: attribute({ parse: fontWeight, dirties: 'layout' }),
  fontStyle: attribute({ parse: enumOf(enums.FontStyle), dirties: 'layout' }),
  fontFamily: attribute({ parse: fontFamilies, dirties: 'layout' }),
  font: shorthand<[font: FontInput]>((writer, font) => writeFont(writer, font, true)),
  /** The one universal event besides `onClick` that a span has on the device. */
  onHover: shorthand<[handler: unknown]>((writer) => writer.unsupported('onHover on a Span')),
}

interface SpanState {
  /** The first stretch that is shown, from the corner of the box around them all. */
  first: Rect | undefined
  lines: readonly string[]
}

interface ContainerState {
  /** Set by the Text's layout. */
  placeChildren: (() => void) | undefined
}

export type SpanNode = NodeOf<typeof spanAttributes, SpanState>
export type ContainerSpanNode = NodeOf<{ textBackgroundStyle: typeof textBackgroundStyle }, ContainerState>

const imposedSize = (space: Space): Size => fitContent(space, { width: 0, height: 0 })

/** A stretch of its Text, which lays it out, paints it and takes its clicks. */
export const Span = defineComponent({
  name: 'Span',
  attributes: { ...(boxless as object), ...spanAttributes },
  local: (): SpanState => ({ first: undefined, lines: [] }),
  defaults: () => ({ touchable: false }),
  create: (writer, content) => writer.write('content', string(content, writer)),
  layout: (_node, space) => imposedSize(space),
  text: ({ props, local, box }) => ({
    text: props.content,
    lines: box.active ? local.lines : [],
    pointOf: () => undefined,
  }),
  aim: ({ local }) => local.first && centerOf(local.first),
})

/** Gives the spans in it one background. */
export const ContainerSpan = defineComponent({
  name: 'ContainerSpan',
  attributes: { ...(boxless as object), textBackgroundStyle },
  container: true,
  local: (): ContainerState => ({ placeChildren: undefined }),
  defaults: () => ({ hitTestBehavior: 'None' as const }),
  layout({ local }, space) {
    local.placeChildren?.()
    return imposedSize(space)
  },
})
