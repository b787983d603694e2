@Extend(Polyline) function peak() {
  .width(64).height(44).points([[12, 40], [32, 10], [52, 40]]).fillOpacity(0).stroke(Color.Blue).strokeWidth(12)
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Polyline().peak()
      Polyline().peak().strokeLineJoin(LineJoinStyle.Round)
      Polyline().peak().strokeLineJoin(LineJoinStyle.Bevel)
      Polyline().peak().strokeMiterLimit(1.5)
    }.width('100%').height('100%')
  }
}
