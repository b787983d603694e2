@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      Rating({ rating: 3.5 })
      Rating({ rating: 2, indicator: true })
    }.width('100%').height('100%')
  }
}
