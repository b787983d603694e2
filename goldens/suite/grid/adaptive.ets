@Entry
@Component
struct Index {
  build() {
    Grid() {
      ForEach([0, 1, 2, 3, 4, 5, 6], (i: number) => {
        GridItem() {
          Text('' + i).fontSize(12)
        }
        .backgroundColor('#8fc1ff')
        .size({ width: 36, height: 24 })
      })
    }
    .layoutDirection(GridDirection.ColumnReverse)
    .maxCount(3)
    .columnsGap(4)
    .rowsGap(4)
    .padding(4)
    .backgroundColor('#eeeeee')
  }
}
