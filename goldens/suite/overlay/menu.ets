// steps: wait 500
@Entry
@Component
struct Scene {
  @Builder items() {
    Menu() {
      MenuItem({ content: 'Bold' }).selectIcon(true).selected(true)
      MenuItem({ content: 'More', builder: () => {} }).enabled(false)
    }.width(140).height(96)
  }
  build() {
    Column() {
      Row().bindMenu(true, this.items)
    }.width('100%').height('100%').backgroundColor('#ffe0a0')
  }
}
