@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      ForEach([30, 90], (height: number) => {
        Shape() {
          Rect({ width: 10, height: 10 })
          Circle({ width: 12, height: 12 }).offset({ x: 12, y: 4 }).fill(Color.Red)
        }.viewPort({ x: -2, y: -2, width: 24, height: 20 })
        .width(64).height(height).backgroundColor('#dddddd').fill(Color.Orange).stroke(Color.Blue)
      })
    }.width('100%').height('100%')
  }
}
