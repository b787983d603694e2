// steps: click #b
@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      Radio({ value: 'a', group: 'g' }).checked(true).width(40)
      Radio({ value: 'b', group: 'g' }).width(40).id('b')
      Radio({ value: 'c', group: 'h', indicatorType: RadioIndicatorType.DOT }).checked(true).radioStyle({ checkedBackgroundColor: Color.Red })
    }.width('100%').height('100%')
  }
}
