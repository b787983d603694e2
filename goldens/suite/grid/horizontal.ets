@Entry
@Component
struct Index {
  build() {
    Grid() {
      ForEach([0, 1, 2, 3, 4, 5, 6, 7, 8], (i: number) => {
        GridItem() {
          Text('' + i).fontSize(12)
        }
        .backgroundColor('#8fc1ff')
        .width(44)
      })
    }
    .rowsTemplate('1fr 2fr')
    .scrollBar(BarState.On)
    .columnsGap(4)
    .rowsGap(4)
    .padding(4)
    .backgroundColor('#eeeeee')
  }
}
