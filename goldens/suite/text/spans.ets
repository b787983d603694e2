import { LengthMetrics } from '@kit.ArkUI'

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text() {
        Span('Inherits ')
        Span('red ').fontColor(Color.Red)
        Span('small ').fontSize(11).fontWeight(FontWeight.Normal)
        Span('upper ').textCase(TextCase.UpperCase).decoration({ type: TextDecorationType.None })
        Span('raised').baselineOffset(LengthMetrics.vp(8)).textBackgroundStyle({ color: '#FFD23C', radius: 4 })
      }.fontSize(20).fontWeight(FontWeight.Bold).fontColor(Color.Blue).decoration({ type: TextDecorationType.Underline })
    }.width('100%').height('100%').padding(4)
  }
}
