@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('مرحبا بالعالم').fontSize(20)
      Text('السلام عليكم ١٢٣').fontSize(20).fontWeight(FontWeight.Bold)
      Text('كَتَبَ پنجره').fontSize(20)
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
