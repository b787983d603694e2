import { LengthMetrics } from '@kit.ArkUI'
import { joined, Shown, styled } from './parts/Shown'

function paragraph(text: string, style: ParagraphStyleInterface): StyledString {
  return styled(text, StyledStringKey.PARAGRAPH_STYLE, new ParagraphStyle(style))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({
        value: joined(
          paragraph('An indent moves only the first line.\n', { textIndent: LengthMetrics.vp(24), paragraphSpacing: LengthMetrics.vp(16) }),
          paragraph('A margin moves each one of the lines.\n', { leadingMargin: LengthMetrics.vp(24) }),
          'Plain.'
        ),
        fontSize: 13
      })
    }.width('100%').height('100%').padding(4)
  }
}
