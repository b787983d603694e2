@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text('Turned').fontSize(24).rotate({ angle: -20 }).margin(16).backgroundColor('#DDEEFF')
      Text('Scaled').fontSize(10).scale({ x: 3, y: 3 }).margin(8).backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
