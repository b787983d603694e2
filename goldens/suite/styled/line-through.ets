import { joined, Shown, styled } from './parts/Shown'

function lined(text: string, style: TextDecorationStyle): StyledString {
  return styled(text, StyledStringKey.DECORATION, new DecorationStyle({ type: TextDecorationType.LineThrough, color: Color.Red, style }))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 3 }) {
      Shown({ value: joined(lined('Solid jpgy', TextDecorationStyle.SOLID), ' no'), fontSize: 17 })
      Shown({ value: joined(lined('Double jpgy', TextDecorationStyle.DOUBLE), ' no'), fontSize: 17 })
      Shown({ value: joined(lined('Dotted jpgy', TextDecorationStyle.DOTTED), ' no'), fontSize: 17 })
      Shown({ value: joined(lined('Dashed jpgy', TextDecorationStyle.DASHED), ' no'), fontSize: 17 })
      Shown({ value: joined(lined('Wavy jpgy', TextDecorationStyle.WAVY), ' no'), fontSize: 17 })
    }.width('100%').height('100%').padding(4)
  }
}
