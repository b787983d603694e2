@Styles function tile() {
  .width(64).height(44).backgroundColor('#3a7bd5')
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().borderRadius(12)
      Row().tile().borderRadius({ topLeft: 30, bottomRight: 10 })
      Row().tile().borderRadius(999)
      Row().tile().borderRadius('25%').borderWidth(6)
    }.width('100%').height('100%')
  }
}
