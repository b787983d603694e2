@Styles
function tile() {
  .width(44).height(32).margin(4)
  .linearGradient({ angle: 90, colors: [[Color.Red, 0], [Color.Yellow, 0.5], [Color.Blue, 1]] })
}

@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Row().tile()
      Row().tile().grayscale(1)
      Row().tile().brightness(1.4)
      Row().tile().contrast(0.4)
      Row().tile().saturate(0.4)
      Row().tile().sepia(1)
      Row().tile().invert(1)
      Row().tile().hueRotate(120)
      Row().tile().colorBlend(Color.Green).borderRadius(12)
    }
  }
}
