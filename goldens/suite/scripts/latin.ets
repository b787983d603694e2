@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('Größe, façade, Łódź')
      Text('Tiếng Việt đẹp').fontWeight(FontWeight.Bold)
      Text('e\u0301 a\u030A n\u0303 = é å ñ')
      Text('[ˈfəʊnɪm] ʃ ŋ ʒ')
      Text('office AVATAR').fontStyle(FontStyle.Italic)
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
