@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Image($r('app.media.disc')).width(50).margin(4)
      Image($r('app.media.disc')).width(50).margin(4).renderMode(ImageRenderMode.Template)
      Image($r('app.media.disc')).width(50).margin(4).colorFilter(new ColorFilter([-1, 0, 0, 0, 1, 0, -1, 0, 0, 1, 0, 0, -1, 0, 1, 0, 0, 0, 1, 0]))
      Image($r('app.media.disc')).width(50).margin(4).colorFilter([1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0.3, 0])
    }
  }
}
