@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach(['', '_jpeg', '_webp', '_gif', '_bmp', '_deep', '_cmyk', '_turned'], (value: string) => {
        Image($r('app.media.quarters' + value)).height(22).margin(4)
      })
    }
  }
}
