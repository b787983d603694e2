@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Image($r('app.media.quarters')).width(70).height(50).margin(4).borderRadius(16)
      Image($r('app.media.quarters')).width(50).height(50).margin(4).borderRadius(25).borderWidth(2)
      Image($r('app.media.quarters')).width(70).height(50).margin(4).borderRadius({ topLeft: 20 }).padding(6).backgroundColor('#DDDDDD')
      Image($r('app.media.quarters')).width(50).height(50).margin(4).borderRadius(8).objectFit(ImageFit.Contain).backgroundColor('#DDDDDD')
    }
  }
}
