// steps: press #s
@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      Slider({ value: 30, step: 10 }).showSteps(true)
      Slider({ value: 60, style: SliderStyle.InSet }).showTips(true).id('s')
      Slider({ value: 30, style: SliderStyle.NONE, reverse: true }).trackThickness(10)
    }.width('100%').height('100%')
  }
}
