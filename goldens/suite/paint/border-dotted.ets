@Styles function tile() {
  .width(64).height(44).backgroundColor('#ffe9b0')
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().border({ width: 4, style: BorderStyle.Dotted })
      Row().tile().border({ width: 4, style: BorderStyle.Dotted, radius: 12 })
      Row().tile().border({ width: { bottom: 4 }, style: BorderStyle.Dotted })
      Row().tile().border({ width: 4, style: { right: BorderStyle.Dotted }, color: { right: Color.Red } })
    }.width('100%').height('100%')
  }
}
