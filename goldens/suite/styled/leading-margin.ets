import { image } from '@kit.ImageKit'
import { joined, Shown, styled } from './parts/Shown'

const MARK = image.createPixelMapSync(new Uint8Array([0, 160, 0, 255]).buffer, { size: { width: 1, height: 1 } })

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
          paragraph('A mark stands beside the first line.\n', { leadingMargin: { pixelMap: MARK, size: [20, 6] } }),
          paragraph('Centred', { textAlign: TextAlign.Center, leadingMargin: { pixelMap: MARK, size: [12, 12] } })
        ),
        fontSize: 16
      })
    }.width('100%').height('100%').padding(4)
  }
}
