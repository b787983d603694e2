@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      Toggle({ type: ToggleType.Switch })
      Toggle({ type: ToggleType.Switch, isOn: true })
      Toggle({ type: ToggleType.Switch, isOn: true }).enabled(false)
      Toggle({ type: ToggleType.Checkbox, isOn: true })
      Toggle({ type: ToggleType.Button }) { Text('Off') }
      Toggle({ type: ToggleType.Button, isOn: true }) { Text('Chosen') }
    }.width('100%').height('100%')
  }
}
