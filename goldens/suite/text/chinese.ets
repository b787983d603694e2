@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text('春眠不觉晓处处闻，啼鸟（ArkUI 18）夜来风雨声，花落知多少。').fontSize(18).backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
