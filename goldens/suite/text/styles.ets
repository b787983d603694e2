@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text('Italic 斜体 fj').fontSize(20).fontStyle(FontStyle.Italic).backgroundColor('#DDEEFF')
      Text('Condensed').fontSize(20).fontFamily('HarmonyOS Sans Condensed').backgroundColor('#DDEEFF')
      Text('Bold 粗体').font({ size: 20, weight: FontWeight.Bold }).fontColor(Color.Red)
      Text('AVATAR office').fontSize(20)
    }.width('100%').height('100%').padding(4)
  }
}
