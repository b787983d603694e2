const STAR = [[32, 2], [50, 60], [2, 24], [62, 24], [14, 60]]

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Polygon({ width: 64, height: 64 }).points(STAR)
      Polygon({ width: 64, height: 64 }).points(STAR).fill('#ffe9b0').stroke(Color.Black).strokeWidth(2)
    }.width('100%').height('100%')
  }
}
