@Styles function flag() {
  .width(40).height(30).backgroundColor('#803a7bd5').borderWidth({ top: 4, left: 4 })
}

@Styles function place() {
  .margin({ left: 12, right: 12 }).backgroundColor('#dddddd')
}

@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap, justifyContent: FlexAlign.SpaceEvenly, alignContent: FlexAlign.SpaceEvenly }) {
      Stack() { Row().flag().translate({ x: 10, y: '25%' }) }.place()
      Stack() { Row().flag().scale({ x: -1, y: 0.5 }) }.place()
      Stack() { Row().flag().rotate({ angle: 30 }) }.place()
      Stack() { Row().flag().rotate({ angle: 30, centerX: 0, centerY: 0 }) }.place()
    }.width('100%').height('100%')
  }
}
