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
          paragraph('One line, cut with an ellipsis\n', { maxLines: 1, overflow: TextOverflow.Ellipsis }),
          paragraph('One line, cut without any mark\n', { maxLines: 1 }),
          paragraph('Broken at any letter whatsoever\n', { wordBreak: WordBreak.BREAK_ALL }),
          'Broken at any letter whatsoever'
        ),
        fontSize: 13
      })
    }.width('100%').height('100%').padding(4)
  }
}
