@Entry
@Component
struct Scene {
  build() {
    Row({ space: 24 }) {
      Text('Ag\nAg').lineHeight(50).backgroundColor('#DDEEFF')
      Text('Ag\nAg').lineHeight(50).halfLeading(true).backgroundColor('#DDEEFF')
      Text('Ag\nAg').lineHeight(10).backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
