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
          'start\n',
          paragraph('centre\n', { textAlign: TextAlign.Center }),
          paragraph('end\n', { textAlign: TextAlign.End }),
          paragraph('justified words reach both the edges, except on the last line', { textAlign: TextAlign.JUSTIFY })
        ),
        fontSize: 13
      })
    }.width('100%').height('100%').padding(4)
  }
}
