@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('Καλημέρα κόσμε')
      Text('Καλημέρα κόσμε').fontWeight(FontWeight.Bold)
      Text('Καλημέρα κόσμε').fontStyle(FontStyle.Italic)
      Text('ἐν ἀρχῇ ἦν')
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
