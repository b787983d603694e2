@Styles
function tile() {
  .width(44).height(50).margin(4).backgroundColor('#DDDDDD')
}

@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Row().tile().backgroundImage($r('app.media.quarters'))
      Row().tile().backgroundImage($r('app.media.quarters')).backgroundImageSize(ImageSize.Cover).borderRadius(14)
      Row().tile().backgroundImage($r('app.media.quarters')).backgroundImageSize(ImageSize.Contain).backgroundImagePosition(Alignment.Center)
      Row().tile().backgroundImage($r('app.media.quarters'), ImageRepeat.XY).backgroundImageSize({ width: 16 })
      Row().tile().backgroundImage($r('app.media.quarters'), ImageRepeat.Y).backgroundImageSize({ width: 16 }).backgroundImagePosition({ x: 8, y: 0 })
      Row().tile().backgroundImage($r('app.media.quarters')).backgroundImageSize(ImageSize.FILL)
    }
  }
}
