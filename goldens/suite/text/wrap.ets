@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Text('Words wrap at spaces, and Supercalifragilisticexpialidocious splits.\nA new line.').fontSize(14).backgroundColor('#DDEEFF')
    }.width('100%').height('100%').padding(4)
  }
}
