const RAMP: [ResourceColor, number][] = [[Color.Red, 0], [Color.Yellow, 0.5], [Color.Blue, 1]]

@Styles function tile() {
  .width(64).height(44)
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Row().tile().radialGradient({ center: [32, 22], radius: 22, colors: RAMP })
      Row().tile().radialGradient({ center: [0, 0], radius: 60, colors: RAMP })
      Row().tile().radialGradient({ center: ['50%', '50%'], radius: '50%', colors: RAMP })
      Row().tile().radialGradient({ center: [32, 22], radius: 10, repeating: true, colors: RAMP })
    }.width('100%').height('100%')
  }
}
