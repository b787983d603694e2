@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('Привет, мир')
      Text('Привет, мир').fontWeight(FontWeight.Bold)
      Text('Їжак, ґанок, љубав').fontStyle(FontStyle.Italic)
      Text('Қазақ әліпбиі')
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
