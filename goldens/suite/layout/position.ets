// Red and green sit in corners of the content box, blue is centred by its anchor, yellow is shifted.
@Entry
@Component
struct Scene {
  build() {
    Column() {
      Row().width(20).height(20).backgroundColor('#FFBF00').offset({ x: 30, y: 5 })
      Row().width(20).height(20).backgroundColor('#E84026').position({ x: 0, y: 0 })
      Row().width(20).height(20).backgroundColor('#41BA41').position({ right: 0, bottom: 0 })
      Row().width(30).height(30).backgroundColor('#007DFF').position({ x: '50%', y: '50%' }).markAnchor({ x: 15, y: '50%' })
    }.width('100%').height('100%').padding(10).border({ width: 5, color: '#DDE3EA' })
  }
}
