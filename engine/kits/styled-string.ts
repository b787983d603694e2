import { ColorMetrics, LengthMetrics, LengthUnit } from '../../core/index.ts'
import * as text from '../../text/index.ts'
import type { World } from '../page/world.ts'
import type { Kit, PerPage } from './define.ts'

const { CustomSpan, UserDataSpan } = text

function hostOf(world: World): text.StyledHost {
  return {
    units: world.units,
    resolve: (resource) => world.parsing.resolve(resource),
    unsupported: (what) => world.parsing.unsupported(what),
  }
}

/** A class as one page sees it: what it constructs belongs to the page. */
function classOf(type: new (...args: never[]) => object): PerPage {
  return (world) =>
    new Proxy(type, {
      construct: (target, args, newTarget) =>
        text.adopt(world.once(hostOf), Reflect.construct(target, args, newTarget)),
    })
}

export const styledString: Kit = {
  globals: {
    StyledString: classOf(text.StyledString),
    MutableStyledString: classOf(text.MutableStyledString),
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
    CustomSpan: () => CustomSpan,
    UserDataSpan: () => UserDataSpan,
  },
  modules: [
    {
      specifiers: ['@ohos.arkui.node'],
      kit: '@kit.ArkUI',
      members: () => ({ LengthMetrics, LengthUnit, ColorMetrics }),
    },
  ],
}
