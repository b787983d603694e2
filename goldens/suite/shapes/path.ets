@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Path().commands('M0 80 L60 0 L120 80 Z').backgroundColor('#dddddd')
      Path().commands('M0 0 Q60 80 120 0').backgroundColor('#dddddd').fill('#ffe9b0').stroke(Color.Black).strokeWidth(2)
      Path().commands('M0 60 a60 60 0 0 1 120 0 v20 h-120 z').fill('#ffe9b0').stroke(Color.Black).strokeWidth(2)
      Path().commands('M0 0 H120').stroke(Color.Red).strokeWidth(4)
    }.width('100%').height('100%')
  }
}
