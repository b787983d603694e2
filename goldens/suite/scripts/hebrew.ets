@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('שלום עולם').fontSize(22)
      Text('שלום עולם').fontSize(22).fontWeight(FontWeight.Bold)
      Text('בְּרֵאשִׁית').fontSize(26)
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
