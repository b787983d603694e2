@Entry
@Component
struct Scene {
  build() {
    List({ space: 8 }) {
      ForEach([1, 2, 3, 4, 5, 6, 7, 8], (n: number) => {
        ListItem() { Text(`${n}`).width('100%').height(24).textAlign(TextAlign.Center).backgroundColor('#CFE3FF') }
      })
    }
    .id('a').width(140).height(100).margin(10).backgroundColor('#FFF1C2').padding(8)
    .divider({ strokeWidth: 2, color: Color.Red, startMargin: 20, endMargin: 5 })
  }
}
