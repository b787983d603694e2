// steps: drag #grid 0,-20 1000
@Entry
@Component
struct Index {
  build() {
    Grid(undefined, { regularSize: [1, 1], irregularIndexes: [4] }) {
      ForEach([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15], (i: number) => {
        GridItem() {
          Text('' + i).fontSize(12)
        }
        .backgroundColor('#8fc1ff')
        .height(28)
      })
    }
    .id('grid')
    .columnsTemplate('1fr 1fr 1fr')
    .scrollBar(BarState.On)
    .columnsGap(4)
    .rowsGap(4)
    .padding(4)
    .backgroundColor('#eeeeee')
  }
}
