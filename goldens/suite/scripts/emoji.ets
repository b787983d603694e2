@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('😀👍👍🏽👨‍👩‍👧🧑🏿‍🚀🏳️‍🌈').fontSize(22).fontColor(Color.Black)
      Text('🇫🇷🇯🇵1️⃣#\u20E3 1#').fontSize(22).fontColor(Color.Black)
      Text('❤\uFE0F❤\uFE0E ©\uFE0F© ☀\uFE0F☀\uFE0E').fontSize(20)
      Text('😀🚀 faint').fontSize(18).fontColor('#60000000')
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
