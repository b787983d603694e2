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
      Stack() { Row().flag().rotate({ x: 1, angle: 50, perspective: -1.5 }) }.place()
      Stack() { Row().flag().rotate({ y: 1, angle: 50, perspective: -1.5 }) }.place()
      Stack() { Row().flag().rotate({ y: 1, angle: 180 }) }.place()
      Stack() { Row().flag().translate({ z: 150 }) }.place()
    }.width('100%').height('100%')
  }
}
