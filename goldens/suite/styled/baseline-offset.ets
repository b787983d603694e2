import { LengthMetrics } from '@kit.ArkUI'
import { joined, Shown, styled } from './parts/Shown'

function moved(text: string, vp: number): StyledString {
  return styled(text, StyledStringKey.BASELINE_OFFSET, new BaselineOffsetStyle(LengthMetrics.vp(vp)))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('base ', moved('up', 12), ' base') })
      Shown({ value: joined('base ', moved('down', -12), ' base') })
    }.width('100%').height('100%').padding(4)
  }
}
