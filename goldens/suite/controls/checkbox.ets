@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      CheckboxGroup({ group: 'g' }).checkboxShape(CheckBoxShape.ROUNDED_SQUARE)
      Checkbox({ group: 'g' }).select(true)
      Checkbox({ group: 'g' }).unselectedColor(Color.Red)
      Checkbox().select(true).width(40).selectedColor(Color.Green).mark({ strokeColor: Color.Yellow, strokeWidth: 4 })
    }.width('100%').height('100%')
  }
}
