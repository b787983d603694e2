@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach([ImageInterpolation.None, ImageInterpolation.Low, ImageInterpolation.Medium, ImageInterpolation.High], (value: ImageInterpolation) => {
        Image($r('app.media.checker')).interpolation(value).width(70).height(50).margin(4).borderWidth(1)
      })
    }
  }
}
