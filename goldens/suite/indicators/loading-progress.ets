// steps: wait 850
@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      LoadingProgress().width(100).color(Color.Blue)
      LoadingProgress().width(32)
    }.width('100%').height('100%')
  }
}
