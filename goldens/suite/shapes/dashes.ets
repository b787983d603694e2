@Extend(Line) function rule() {
  .endPoint([130, 0]).stroke(Color.Black).strokeWidth(6)
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Line().rule().strokeDashArray([12, 4])
      Line().rule().strokeDashArray([12, 4]).strokeDashOffset(6)
      Line().rule().strokeDashArray([12, 4, 2])
      Line().rule().strokeDashArray([0, 10]).strokeLineCap(LineCapStyle.Round)
    }.width('100%').height('100%')
  }
}
