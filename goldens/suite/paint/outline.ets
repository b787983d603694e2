@Styles function tile() {
  .width(64).height(44).backgroundColor('#ffe9b0')
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().outline({ width: 3, color: Color.Red })
      Row().tile().borderRadius(10).outline({ width: 3, radius: 13, color: Color.Blue })
      Row().tile().outline({ width: 2, style: OutlineStyle.DASHED })
      Row().tile().borderWidth(2).outlineWidth({ left: 4, bottom: 4 }).outlineColor(Color.Orange)
    }.width('100%').height('100%')
  }
}
