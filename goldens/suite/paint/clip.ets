@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      ForEach([false, true], (clip: boolean) => {
        Stack() {
          Row().width(76).height(20).backgroundColor(Color.Red).offset({ y: -18 })
        }.width(56).height(56).borderRadius(20).borderWidth(2).backgroundColor('#ffe9b0').clip(clip)
      })
    }.width('100%').height('100%')
  }
}
