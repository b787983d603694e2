@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('ひらがな、カタカナ')
      Text('がぎぐ パピプ').fontWeight(FontWeight.Bold)
      Text('あいうえおかっと、コーヒー').width(100).backgroundColor('#DDEEFF')
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
