@Entry
@Component
struct Moving {
  @State left: number = 0

  build() {
    Row() {
      Row().width(8).height(8).margin({ left: this.left }).backgroundColor('#FF0000').id('box')
        .onClick(() => { this.left += 12 })
    }.width(32).height(16).id('track')
  }
}
