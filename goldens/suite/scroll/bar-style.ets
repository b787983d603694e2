@Entry
@Component
struct Scene {
  build() {
    Scroll() {
      Column({ space: 4 }) {
        ForEach([1, 2, 3, 4, 5, 6, 7, 8], (row: number) => {
          Text(`Row ${row}`).width('100%').height(30).padding({ left: 8 }).backgroundColor('#CFE3FF')
        })
      }
    }
    .id('a').width(140).height(100).margin(10).backgroundColor('#FFF1C2').scrollBar(BarState.On).scrollBarColor(Color.Red).scrollBarWidth(10)
    .initialOffset({ yOffset: 999 })
  }
}
