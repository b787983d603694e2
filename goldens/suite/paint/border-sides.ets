@Styles function tile() {
  .width(64).height(44).backgroundColor('#ffe9b0')
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().borderWidth({ bottom: 4 })
      Row().tile().borderWidth({ top: 2, right: 6, bottom: 10, left: 14 }).borderRadius(18)
      Row().tile().borderWidth(10).borderColor({ top: Color.Red, right: Color.Green, bottom: Color.Blue })
      Row().tile().border({ width: { top: 4, left: 10, right: 10 }, color: { top: Color.Red, right: Color.Blue }, radius: 20 })
    }.width('100%').height('100%')
  }
}
