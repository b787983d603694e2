const POINTS = [[4, 40], [20, 4], [40, 30], [60, 4]]

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Polyline({ width: 64, height: 44 }).points(POINTS)
      Polyline({ width: 64, height: 44 }).points(POINTS).fill('#ffe9b0').stroke(Color.Black).strokeWidth(2)
    }.width('100%').height('100%')
  }
}
