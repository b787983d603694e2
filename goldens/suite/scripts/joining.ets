@Entry
@Component
struct Scene {
  build() {
    Column() {
      Text() {
        Span('مك').fontColor(Color.Red)
        Span('تبة سل')
        Span('ام').fontColor(Color.Blue)
      }
      .fontSize(28)
      Text() {
        Span('A').fontColor(Color.Red)
        Span('V')
        Span('A f').fontColor(Color.Red)
        Span('ig')
      }
      .fontSize(28)
      Text('AVA fig').fontSize(28)
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
