@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text('Glow').fontSize(40).fontColor(Color.White).textShadow({ radius: 5, color: Color.Blue })
      Text('Turned').fontSize(24).textShadow({ radius: 2, offsetY: 14, color: Color.Red }).rotate({ angle: 15 }).opacity(0.6)
    }.width('100%').height('100%').padding(4)
  }
}
