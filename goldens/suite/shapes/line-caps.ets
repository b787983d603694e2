@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      ForEach([LineCapStyle.Butt, LineCapStyle.Round, LineCapStyle.Square], (cap: LineCapStyle) => {
        Line({ width: 110, height: 24 }).backgroundColor('#dddddd')
          .startPoint([0, 12]).endPoint([110, 12]).stroke(Color.Red).strokeWidth(14).strokeLineCap(cap)
      })
    }.width('100%').height('100%')
  }
}
