@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      ForEach([TextAlign.Start, TextAlign.Center, TextAlign.End, TextAlign.JUSTIFY], (align: TextAlign) => {
        Text('A line that is far too long overflowing here').fontSize(10).width('100%').textAlign(align).backgroundColor('#DDEEFF')
      })
    }.width('100%').height('100%').padding(4)
  }
}
