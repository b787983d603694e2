import { joined, Shown } from './parts/Shown'

function tile(options: Partial<ResourceImageAttachmentOptions>): StyledString {
  return new StyledString(new ImageAttachment({ resourceValue: $r('app.media.tile'), ...options }))
}

@Entry
@Component
struct Scene {
  build() {
    Column({ space: 1 }) {
      ForEach(['TOP', 'CENTER', 'BASELINE', 'BOTTOM'], (name: string) => {
        Shown({
          value: joined(
            tile({ size: { height: 6 }, verticalAlign: ImageSpanAlignment[name] }),
            `${name} g`,
            tile({ size: { width: 26, height: 26 }, verticalAlign: ImageSpanAlignment[name] })
          ),
          fontSize: 14
        })
      })
    }.width('100%').height('100%').padding(4)
  }
}
