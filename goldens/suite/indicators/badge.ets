@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      Badge({ count: 3, style: {} }) { Row().size({ width: 60, height: 36 }).backgroundColor(Color.Gray) }
      Badge({ count: 120, position: BadgePosition.Left, style: {} }) { Row().size({ width: 60, height: 36 }).backgroundColor(Color.Gray) }
      Badge({ value: '', style: { badgeSize: 8 } }) { Row().size({ width: 60, height: 36 }).backgroundColor(Color.Gray) }
    }.width('100%').height('100%')
  }
}
