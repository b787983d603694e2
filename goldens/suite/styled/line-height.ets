import { LengthMetrics } from '@kit.ArkUI'
import { joined, Shown, styled } from './parts/Shown'

function high(text: string, vp: number): StyledString {
  return styled(text, StyledStringKey.LINE_HEIGHT, new LineHeightStyle(LengthMetrics.vp(vp)))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('plain\n', high('forty\n', 40), high('twelve\ntwelve', 12)) })
    }.width('100%').height('100%').padding(4)
  }
}
