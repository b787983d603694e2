/** How the device's inspector writes the option objects of a Tabs and of its tabs. */
import { enums, fields, formatColor } from '../../../core/index.ts'
import type { Format } from '../../attributes/declare.ts'
import { fontAttributes, fontSize } from '../../attributes/font.ts'
import { fieldsFormat, formatWith, textFormat, withFormat } from '../../attributes/formats.ts'
import { edgesOf } from '../../attributes/per-side.ts'
import { boolean, color, enumOf, isPerPart, refine, string } from '../../attributes/values.ts'
import { distance, wholeNumber } from './attributes.ts'
import { activeColor } from './tab-item.ts'
import type { Tab } from './tab-styles.ts'

const SUB_PADDING_VP = { top: 17, right: 8, bottom: 18, left: 8 }
const BOTTOM_PADDING_VP = { top: 0, right: 4, bottom: 0, left: 4 }

const positiveSize = refine(fontSize, (px) => px || undefined)
const label = fieldsFormat(
  {
    overflow: enumOf(enums.TextOverflow),
    maxLines: withFormat(
      refine(wholeNumber, (lines) => lines || undefined),
      textFormat,
    ),
    minFontSize: fontSize,
    maxFontSize: fontSize,
    heightAdaptivePolicy: enumOf(enums.TextHeightAdaptivePolicy),
  },
  {
    overflow: enums.TextOverflow.Ellipsis,
    maxLines: 1,
    minFontSize: '0vp',
    maxFontSize: '0vp',
    heightAdaptivePolicy: enums.TextHeightAdaptivePolicy.MAX_LINES_FIRST,
  },
)
const modes = fieldsFormat(
  {
    selectedMode: enumOf(enums.SelectedMode),
    layoutMode: enumOf(enums.LayoutMode),
    verticalAlign: enumOf(enums.VerticalAlign),
    symmetricExtensible: withFormat(boolean, textFormat),
    text: string,
  },
  {
    selectedMode: enums.SelectedMode.INDICATOR,
    layoutMode: enums.LayoutMode.VERTICAL,
    verticalAlign: enums.VerticalAlign.Center,
    symmetricExtensible: false,
  },
)

export const tabFormat: Format = (value, _given, context) => {
  const { kind, options } = value as Tab
  const of = (given: unknown, ...format: Parameters<typeof fieldsFormat>) =>
    fieldsFormat(...format)(given, given, context)
  const bottom = kind === 'bottom'
  const size = !bottom ? 16 : options.layoutMode === enums.LayoutMode.HORIZONTAL ? '12vp' : '10vp'
  const font = of(
    fields(options.labelStyle).font,
    {
      size: positiveSize,
      weight: withFormat(fontAttributes.fontWeight.parse, fontAttributes.fontWeight.format),
      family: string,
      style: enumOf(enums.FontStyle),
    },
    {
      size,
      weight: enums.FontWeight[bottom ? 'Medium' : 'Normal'],
      family: 'HarmonyOS Sans',
      style: enums.FontStyle.Normal,
    },
  )
  const sides = Object.entries(bottom ? BOTTOM_PADDING_VP : SUB_PADDING_VP).map(([side, unset]) => {
    const given = isPerPart(options.padding) ? options.padding[side] : options.padding
    return [side, distance(given, context) === undefined ? unset : given]
  })
  return {
    ...modes(options, options, context),
    labelStyle: { ...label(undefined, options.labelStyle, context), font },
    padding: formatWith(edgesOf(distance, 0), Object.fromEntries(sides), context),
    board: of(options.board, { borderRadius: distance }, { borderRadius: 8 }),
    indicator: of(
      options.indicator,
      { color, height: distance, width: distance, borderRadius: distance, marginTop: distance },
      { color: formatColor(activeColor(context)), height: 2, width: 0, borderRadius: 0, marginTop: 8 },
    ),
  }
}

export const dividerFormat: Format = (value, given, context) =>
  fieldsFormat(
    { strokeWidth: distance, startMargin: distance, endMargin: distance, color },
    { strokeWidth: 0, startMargin: 0, endMargin: 0, color: formatColor(context.theme.listSeparator) },
  )(value, given, context)

export const scrollableBarFormat = fieldsFormat(
  { margin: distance, nonScrollableLayoutStyle: enumOf(enums.LayoutStyle) },
  { margin: 0, nonScrollableLayoutStyle: enums.LayoutStyle.ALWAYS_CENTER },
)
