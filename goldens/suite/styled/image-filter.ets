import { drawing } from '@kit.ArkGraphics2D'
import { joined, Shown } from './parts/Shown'

const SIZE: SizeOptions = { width: 60 }

function tile(options: Partial<ResourceImageAttachmentOptions>): StyledString {
  return new StyledString(new ImageAttachment({ resourceValue: $r('app.media.tile'), ...options }))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Shown({
        value: joined(
          tile({ size: SIZE }),
          '\n',
          tile({ size: SIZE, colorFilter: new ColorFilter([0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0]) }),
          '\n',
          tile({ size: SIZE, colorFilter: drawing.ColorFilter.createBlendModeColorFilter(0x80000000, drawing.BlendMode.SRC_OVER) })
        ),
        fontSize: 13
      })
    }.width('100%').height('100%').padding(4)
  }
}
