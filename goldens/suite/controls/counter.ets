@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      Counter() { Text('3') }.enableDec(false)
    }.width('100%').height('100%')
  }
}
