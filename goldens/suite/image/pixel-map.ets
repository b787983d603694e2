import { image } from '@kit.ImageKit'

@Entry
@Component
struct Index {
  edited(edit: (map: image.PixelMap) => void): image.PixelMap {
    const bytes = getContext(this).resourceManager.getMediaByNameSync('quarters')
    const map = image.createImageSource(bytes.buffer).createPixelMapSync()
    edit(map)
    return map
  }

  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Image(this.edited(() => {})).height(30).margin(4)
      Image(this.edited((map) => map.flipSync(true, false))).height(30).margin(4)
      Image(this.edited((map) => map.rotateSync(90))).height(60).margin(4)
      Image(this.edited((map) => map.cropSync({ x: 24, y: 0, size: { width: 24, height: 24 } }))).height(60).margin(4)
    }
  }
}
