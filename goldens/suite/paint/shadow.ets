@Styles function tile() {
  .width(48).height(32).margin(8)
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().backgroundColor(Color.White).borderRadius(8).shadow({ radius: 12 })
      Row().tile().backgroundColor(Color.White).shadow({ radius: 4, color: Color.Red, offsetX: 10, offsetY: 10 })
      Row().tile().shadow({ radius: 8, color: Color.Blue, fill: true })
      Row().tile().borderRadius(8).shadow(ShadowStyle.OUTER_DEFAULT_XS)
    }.width('100%').height('100%')
  }
}
