import { LengthMetrics } from '@kit.ArkUI'
import { joined, Shown, styled } from './parts/Shown'

function spaced(text: string, vp: number): StyledString {
  return styled(text, StyledStringKey.LETTER_SPACING, new LetterSpacingStyle(LengthMetrics.vp(vp)))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('plain ', spaced('loose', 8)) })
      Shown({ value: joined('plain ', spaced('tight', -2)) })
    }.width('100%').height('100%').padding(4)
  }
}
