@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach([ImageRepeat.NoRepeat, ImageRepeat.X, ImageRepeat.Y, ImageRepeat.XY], (value: ImageRepeat) => {
        Image($r('app.media.disc')).objectFit(ImageFit.None).objectRepeat(value).width(70).height(50).margin(4).backgroundColor('#DDDDDD')
      })
    }
  }
}
