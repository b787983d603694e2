@Entry
@Component
struct Scene {
  build() {
    Column({ space: 8 }) {
      TextClock().format('yyyy/MM/dd HH:mm')
      TextTimer({ isCountDown: true, count: 90000 }).format('mm:ss.SS').fontSize(28).fontColor(Color.Red)
    }
    .padding(8)
  }
}
