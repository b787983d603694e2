import { LengthMetrics } from '@kit.ArkUI'
import { joined, Shown } from './parts/Shown'

const SIZE: SizeOptions = { width: 40, height: 40 }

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
          tile({ size: SIZE, objectFit: ImageFit.Contain }),
          tile({ size: SIZE, objectFit: ImageFit.Fill }),
          '\n',
          tile({ size: SIZE, layoutStyle: { margin: LengthMetrics.vp(8) } }),
          tile({ size: SIZE, layoutStyle: { padding: LengthMetrics.vp(8) } }),
          tile({ size: SIZE, layoutStyle: { borderRadius: LengthMetrics.vp(14) } })
        ),
        fontSize: 13
      })
    }.width('100%').height('100%').padding(4)
  }
}
