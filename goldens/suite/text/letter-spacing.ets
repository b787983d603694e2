@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text('office').fontSize(24).letterSpacing(-2).backgroundColor('#DDEEFF')
      Text('office').fontSize(24).backgroundColor('#DDEEFF')
      Text('office').fontSize(24).letterSpacing(10).backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
