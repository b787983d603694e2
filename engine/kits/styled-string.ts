/** Styled strings, their values and the metrics classes, as a page sees them. */
import { ColorMetrics, fields, LengthMetrics, LengthUnit } from '../../core/index.ts'
import * as text from '../../text/index.ts'
import { loadImage, PixelMap } from '../images/index.ts'
import type { World } from '../page/world.ts'
import { LengthMetricsUnit } from './canvas/unit.ts'
import type { Kit, PerPage } from './define.ts'
import { missingApi, withMissingMembers } from './inert.ts'

/** Ask through `world.once`. */
export function styledHostOf(world: World): text.StyledHost {
  return {
    units: world.units,
    resolve: (resource) => world.parsing.resolve(resource),
    pixelMapOf(source) {
      const picture = loadImage(world, source)
      return picture && new PixelMap(picture.bitmap(), world)
    },
  }
}

type Class = new (...args: never[]) => object

/** The options of releases after API 18. */
const LATER_OPTIONS = new Map<Class, readonly string[]>([
  [text.TextStyle, ['superscript', 'strokeWidth', 'strokeColor', 'strokeJoinStyle', 'fontConfigs', 'fontVariations']],
  [text.DecorationStyle, ['thicknessScale', 'enableMultiType']],
  [text.GestureStyle, ['onTouch']],
  [text.ParagraphStyleValue, ['textVerticalAlign', 'leadingMarginSpan', 'textDirection', 'shaderStyle', 'tailIndents']],
])

function warnOfLaterOptions(world: World, type: Class, args: readonly unknown[]): void {
  for (const option of LATER_OPTIONS.get(type) ?? []) {
    if (args.some((arg) => fields(arg)[option] !== undefined)) world.parsing.unsupported(`The style option '${option}'`)
  }
  if (type === text.LineHeightStyle && args[1] !== undefined) world.parsing.unsupported('A lineHeightMultiple')
}

function withStatics<T extends object>(type: T, statics: object): T {
  return new Proxy(type, { get: (target, key) => Reflect.get(Object.hasOwn(statics, key) ? statics : target, key) })
}

/** What the class constructs belongs to the page. A proxy, not a subclass, so that `instanceof` holds for every instance. */
function classOf(type: Class): PerPage<Class> {
  return (world) =>
    new Proxy(type, {
      construct(target, args, newTarget) {
        warnOfLaterOptions(world, type, args)
        return text.adopt(world.once(styledHostOf), Reflect.construct(target, args, newTarget))
      },
    })
}

function stringClassOf(type: Class): PerPage<Class> {
  return (world) =>
    withStatics(classOf(type)(world), {
      fromHtml: (html: unknown) =>
        new world.Promise((resolve) => resolve(text.readHtml(html, world.once(styledHostOf)))),
      marshalling: missingApi(world, 'StyledString.marshalling'),
      unmarshalling: missingApi(world, 'StyledString.unmarshalling'),
    })
}

/** A resource that is not found has warned already, and gives 0 vp or black so that the page still draws. */
function metricsOf(world: World): object {
  const found = (raw: unknown, fallback: number): string | number =>
    (raw === undefined ? raw : (world.parsing.resolve(raw) ?? fallback)) as string | number
  const resource = (raw: unknown): LengthMetrics => LengthMetrics.resource(found(raw, 0))
  const resourceColor = (raw: unknown): ColorMetrics => ColorMetrics.resourceColor(found(raw, 0))
  return {
    LengthMetricsUnit,
    LengthUnit,
    LengthMetrics: withStatics(LengthMetrics, { resource }),
    ColorMetrics: withMissingMembers(world, 'ColorMetrics', withStatics(ColorMetrics, { resourceColor })),
  }
}

export const styledString: Kit = {
  globals: {
    StyledString: stringClassOf(text.StyledString),
    MutableStyledString: stringClassOf(text.MutableStyledString),
    TextStyle: classOf(text.TextStyle),
    DecorationStyle: classOf(text.DecorationStyle),
    BaselineOffsetStyle: classOf(text.BaselineOffsetStyle),
    LetterSpacingStyle: classOf(text.LetterSpacingStyle),
    LineHeightStyle: classOf(text.LineHeightStyle),
    TextShadowStyle: classOf(text.TextShadowStyle),
    BackgroundColorStyle: classOf(text.BackgroundColorStyle),
    UrlStyle: classOf(text.UrlStyle),
    GestureStyle: classOf(text.GestureStyle),
    ParagraphStyle: classOf(text.ParagraphStyleValue),
    ImageAttachment: classOf(text.ImageAttachment),
    CustomSpan: () => text.CustomSpan,
    UserDataSpan: () => text.UserDataSpan,
  },
  modules: [{ specifiers: ['@ohos.arkui.node'], kit: '@kit.ArkUI', members: metricsOf }],
}
