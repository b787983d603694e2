@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Rect({ width: 64, height: 44 }).fill('#ffe9b0').stroke(Color.Black).strokeWidth(2)
      Rect({ width: 64, height: 44, radius: 12 })
      Rect({ width: 64, height: 44 }).radiusWidth(28).radiusHeight(10).fill(Color.Blue)
      Rect({ width: 64, height: 44 }).radius([[24, 24], [0, 0], [30, 10], [6, 6]]).fill('#ffe9b0').stroke(Color.Black).strokeWidth(2)
    }.width('100%').height('100%')
  }
}
