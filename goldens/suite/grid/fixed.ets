@Entry
@Component
struct Index {
  build() {
    Grid(undefined, { regularSize: [1, 1], onGetRectByIndex: (i: number) => (i == 0 ? [1, 1, 2, 2] : [-1, -1, 1, 1]) }) {
      ForEach([0, 1, 2, 3, 4, 5, 6, 7, 8], (i: number) => {
        GridItem() {
          Text('' + i).fontSize(12)
        }
        .backgroundColor('#8fc1ff')
      })
    }
    .columnsTemplate('1fr 2fr 1fr')
    .rowsTemplate('1fr 1fr 1fr')
    .columnsGap(4)
    .rowsGap(4)
    .padding(4)
    .backgroundColor('#eeeeee')
  }
}
