@Entry
@Component
struct Indexed {
  build() {
    Row() {
      Row().width(8).height(16).backgroundColor('#FF0000')
      Row().width(8).height(16).backgroundColor('#00FF00').id('middle')
      Row().width(16).height(16).backgroundColor('#0000FF')
    }
  }
}

@Preview
@Component
struct Part {
  build() {
    Row().width(32).height(16).backgroundColor('#FFFF00').id('part')
  }
}
