@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('วันนี้อากาศดีมากเราไปเที่ยวทะเลกัน').width(100).backgroundColor('#DDEEFF')
      Text('น้ำ ที่ ปู่ ญี่ปุ่น').fontSize(20).fontWeight(FontWeight.Bold)
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
