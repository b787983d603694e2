@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach([1, 2, 3, 4, 5, 6, 7, 8], (value: ImageRotateOrientation) => {
        Image($r('app.media.quarters_turned')).orientation(value).objectFit(ImageFit.Contain).width(36).height(50).margin(2)
      })
    }
  }
}
