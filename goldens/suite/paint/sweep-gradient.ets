const RAMP: [ResourceColor, number][] = [[Color.Red, 0], [Color.Yellow, 0.5], [Color.Blue, 1]]

@Styles function tile() {
  .width(64).height(44)
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().sweepGradient({ center: [32, 22], end: 360, colors: RAMP })
      Row().tile().sweepGradient({ center: [32, 22], end: 360, rotation: 90, colors: RAMP })
      Row().tile().sweepGradient({ center: [32, 22], start: 90, end: 180, colors: RAMP })
      Row().tile().sweepGradient({ center: [32, 22], end: 90, repeating: true, colors: RAMP })
    }.width('100%').height('100%')
  }
}
