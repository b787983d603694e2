@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Text($r('app.string.greeting', 'Ada', 3)).fontSize($r('app.float.title')).fontColor($r('app.color.title')).width('100%')
      Image($rawfile('disc.png')).width($r('app.float.side')).margin(4).backgroundColor($r('app.color.brand'))
    }
  }
}
