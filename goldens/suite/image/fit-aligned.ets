@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach([ImageFit.TOP_START, ImageFit.TOP, ImageFit.TOP_END, ImageFit.START, ImageFit.CENTER, ImageFit.END, ImageFit.BOTTOM_START, ImageFit.BOTTOM, ImageFit.BOTTOM_END], (value: ImageFit) => {
        Image($r('app.media.quarters')).objectFit(value).width(44).height(32).margin(4).backgroundColor('#DDDDDD')
      })
    }
  }
}
