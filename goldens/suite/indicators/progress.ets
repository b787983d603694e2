@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceAround, alignItems: ItemAlign.Center, alignContent: FlexAlign.SpaceAround }) {
      Progress({ value: 40 }).width(150)
      Progress({ value: 70, type: ProgressType.Ring }).width(48).style({ strokeWidth: 8 })
      Progress({ value: 30, type: ProgressType.Eclipse }).width(48)
      Progress({ value: 40, type: ProgressType.ScaleRing }).width(48).style({ strokeWidth: 8, scaleCount: 15, scaleWidth: 3 })
      Progress({ value: 40, type: ProgressType.Capsule }).width(80).style({ showDefaultPercentage: true })
      Progress({ value: 12, type: ProgressType.Capsule }).width(60).color(Color.Red)
    }.width('100%').height('100%')
  }
}
