@Styles function tile() {
  .width(64).height(44).backgroundColor('#ffe9b0')
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().border({ width: 3, style: BorderStyle.Dashed })
      Row().tile().border({ width: 3, style: BorderStyle.Dashed, radius: 12 })
      Row().tile().border({ width: 3, style: BorderStyle.Dashed, dashWidth: { top: 2 }, dashGap: { top: 6 } })
      Row().tile().border({ width: 3, style: { top: BorderStyle.Dashed, left: BorderStyle.Dashed }, radius: 12 })
    }.width('100%').height('100%')
  }
}
