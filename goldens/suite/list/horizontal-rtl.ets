@Entry
@Component
struct Scene {
  build() {
    List({ space: 6 }) {
      ForEach([1, 2, 3, 4, 5, 6, 7, 8], (n: number) => {
        ListItem() { Text(`${n}`).width(34).height(60).textAlign(TextAlign.Center).backgroundColor('#CFE3FF') }
      })
    }
    .id('a').width(140).height(100).margin(10).backgroundColor('#FFF1C2')
    .listDirection(Axis.Horizontal).direction(Direction.Rtl).contentStartOffset(10)
  }
}
