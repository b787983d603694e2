@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('aЖ中あשกकع😀★✓⌘∀').fontSize(12).backgroundColor('#DDEEFF')
      Text('Arial is Sans').fontFamily('Arial')
      Text('Serif fig 中').fontFamily('serif')
      Text('Mono il1 Жω').fontFamily('Nowhere, monospace')
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
