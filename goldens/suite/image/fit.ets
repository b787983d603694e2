@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach([ImageFit.Cover, ImageFit.Contain, ImageFit.Fill, ImageFit.None, ImageFit.ScaleDown, ImageFit.Auto], (value: ImageFit) => {
        Image($r('app.media.quarters')).objectFit(value).width(44).height(50).margin(4).backgroundColor('#DDDDDD')
      })
    }
  }
}
