@Entry
@Component
struct Scene {
  build() {
    Scroll() {
      Row({ space: 4 }) {
        ForEach(['A', 'B', 'C', 'D', 'E', 'F'], (name: string) => {
          Text(name).width(50).height(60).textAlign(TextAlign.Center).backgroundColor('#CFE3FF')
        })
      }
    }
    .scrollable(ScrollDirection.Horizontal).initialOffset({ xOffset: 70 })
    .width(140).height(100).margin(10).backgroundColor('#FFF1C2')
  }
}
