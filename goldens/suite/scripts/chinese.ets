@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('一二三四五六，七八九十。「上下」').width(100).backgroundColor('#DDEEFF')
      Text('简体：汉语龙门').fontWeight(FontWeight.Bold)
      Text('繁體：漢語龍門')
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
