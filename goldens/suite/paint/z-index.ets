@Entry
@Component
struct Scene {
  build() {
    Stack() {
      Row().width(60).height(60).backgroundColor(Color.Red).offset({ x: -25, y: -20 }).zIndex(1)
      Row().width(60).height(60).backgroundColor(Color.Green).zIndex(2)
      Row().width(60).height(60).backgroundColor(Color.Blue).offset({ x: 25, y: -10 })
    }.width('100%').height('100%')
  }
}
