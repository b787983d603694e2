// steps: key Tab
@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Button().width(64).height(44).backgroundColor(Color.Orange).onClick(() => {})
      Button().width(64).height(44).backgroundColor(Color.Orange).onClick(() => {})
    }.width('100%').height('100%')
  }
}
