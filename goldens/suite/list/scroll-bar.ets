// steps: drag #a 0,-60 600
@Entry
@Component
struct Scene {
  scroller: Scroller = new Scroller()

  build() {
    Row() {
      List({ space: 4, scroller: this.scroller }) {
        ForEach([1, 2, 3, 4, 5, 6, 7, 8], (n: number) => {
          ListItem() { Text(`${n}`).width('100%').height(24).textAlign(TextAlign.Center).backgroundColor('#CFE3FF') }
        })
      }
      .id('a').width(120).scrollBar(BarState.Off)
      ScrollBar({ scroller: this.scroller, state: BarState.On }) {
        Row().width(20).height(30).borderRadius(10).backgroundColor(Color.Red)
      }
      .backgroundColor('#FFF1C2')
    }
    .height(100).margin(10)
  }
}
