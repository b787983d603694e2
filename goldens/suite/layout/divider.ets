// The default hairline, the three caps over a box of the same width, and an upright one.
@Entry
@Component
struct Scene {
  build() {
    Column({ space: 10 }) {
      Divider()
      Divider().strokeWidth(10).color('#E84026')
      Divider().strokeWidth(10).color('#41BA41').lineCap(LineCapStyle.Round)
      Divider().strokeWidth(10).color('#007DFF').lineCap(LineCapStyle.Square)
      Divider().vertical(true).strokeWidth(4).color(Color.Black).height(25)
    }.padding({ top: 5 }).margin({ left: 20, right: 20, top: 8 }).backgroundColor('#FFF6DD')
  }
}
