@Entry
@Component
struct Scene {
  build() {
    Column({ space: 2 }) {
      Text('नमस्ते दुनिया').fontSize(22)
      Text('हिन्दी किताब').fontSize(22).fontWeight(FontWeight.Bold)
      Text('क्षत्रिय श्री धर्म १२३').fontSize(20)
    }
    .width('100%')
    .padding(4)
    .alignItems(HorizontalAlign.Start)
  }
}
