@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('one אבג 123 דה two')
      Text('אבג (one) דה!').width('100%').backgroundColor('#DDEEFF')
      Text('אחת שתיים שלוש ארבע חמש שש').width('100%').backgroundColor('#DDEEFF')
      Text('אחת שתיים שלוש ארבע חמש').width(110).maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis })
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
