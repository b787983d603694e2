import { LengthMetrics } from '@kit.ArkUI'

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Row({ space: 4 }) {
        Text('up').baselineOffset(16).backgroundColor('#DDEEFF')
        Text('none').backgroundColor('#DDEEFF')
        Text('down').baselineOffset(-16).backgroundColor('#DDEEFF')
      }
      Text('Indented and spaced, on three lines of text').fontSize(14).textIndent(30).lineSpacing(LengthMetrics.vp(10))
        .backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
