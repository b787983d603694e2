@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Button('Shrinks until it fits').width(130).height(34)
      Button('Shrinks, and then it is cut short').width(130).height(34)
      Button('Keeps its own size').fontSize(16).width(130).height(34)
    }.width('100%').height('100%').padding(4)
  }
}
