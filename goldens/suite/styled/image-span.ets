import { LengthMetrics } from '@kit.ArkUI'

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text() {
        ImageSpan($r('app.media.tile')).width(30).height(30).borderRadius(15).verticalAlign(ImageSpanAlignment.CENTER)
        Span('mid')
        ImageSpan($r('app.media.tile')).width(20).margin(4).borderWidth(1)
        ImageSpan($r('app.media.tile')).width(20).baselineOffset(LengthMetrics.vp(10))
      }.backgroundColor('#EEEEEE')
      Text() {
        ContainerSpan() {
          Span(' one ')
          ImageSpan($r('app.media.tile')).width(30).verticalAlign(ImageSpanAlignment.CENTER)
          Span(' box ').fontSize(26)
        }.textBackgroundStyle({ color: '#B0E8B0', radius: 10 })
      }
    }.width('100%').height('100%').padding(4)
  }
}
