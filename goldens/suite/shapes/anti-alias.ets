@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      ForEach([true, false], (smooth: boolean) => {
        Polygon({ width: 64, height: 64 }).points([[0, 0], [64, 3], [61, 64], [3, 40]]).antiAlias(smooth)
      })
    }.width('100%').height('100%')
  }
}
