@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Button() {
        Row({ space: 8 }) {
          Circle().width(16).height(16).fill(Color.Yellow)
          Text('Child').fontColor(Color.White)
        }
      }.width(120).height(56)
      Button({ type: ButtonType.Circle }) {
        Text('+').fontSize(30).fontColor(Color.White)
      }.width(48).height(48)
    }.width('100%').height('100%').padding(4)
  }
}
