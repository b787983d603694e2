@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Circle({ width: 64, height: 44 }).backgroundColor('#dddddd')
      Ellipse({ width: 64, height: 44 }).backgroundColor('#dddddd')
      Circle({ width: 64, height: 44 }).fill('#ffe9b0').stroke(Color.Black).strokeWidth(2)
      Ellipse({ width: 64, height: 44 }).fill(Color.Red).fillOpacity(0.3).stroke(Color.Blue).strokeOpacity(0.5).strokeWidth(8)
    }.width('100%').height('100%')
  }
}
