const RAMP: [ResourceColor, number][] = [[Color.Red, 0], [Color.Yellow, 0.5], [Color.Blue, 1]]

@Styles function tile() {
  .width(64).height(44)
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().linearGradient({ colors: RAMP })
      Row().tile().linearGradient({ angle: 60, colors: RAMP }).borderRadius(14)
      Row().tile().linearGradient({ direction: GradientDirection.RightBottom, colors: RAMP })
      Row().tile().linearGradient({ angle: 90, repeating: true, colors: [[Color.Black, 0], [Color.Yellow, 0.25]] })
    }.width('100%').height('100%')
  }
}
