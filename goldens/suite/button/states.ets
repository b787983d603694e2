// steps: press #a; wait 100
@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      Button('Normal').width(130).height(34)
      Button('Pressed').width(130).height(34).id('a')
      Button('Disabled').width(130).height(34).enabled(false)
    }.width('100%').height('100%').padding(4)
  }
}
