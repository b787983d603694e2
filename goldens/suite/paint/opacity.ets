@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Stack() {
        Row().width(50).height(50).backgroundColor(Color.Red).offset({ x: -15, y: -15 })
        Row().width(50).height(50).backgroundColor(Color.Blue).offset({ x: 15, y: 15 })
      }.opacity(0.5)
      Row().width(30).height(50).backgroundColor(Color.Blue).opacity(0.5)
    }.width('100%').height('100%')
  }
}
