@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Image($r('app.media.badge')).width(70).margin(4).backgroundColor('#DDDDDD')
      Image($r('app.media.badge')).width(70).margin(4).fillColor('#1E88E5')
      Image($r('app.media.badge')).width(70).margin(4).fillColor('#401E88E5')
      Image($r('app.media.badge')).width(70).margin(4).height(60).colorFilter([0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0])
    }
  }
}
