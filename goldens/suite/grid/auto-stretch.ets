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
        .height(30)
      })
    }
    .columnsTemplate('repeat(auto-stretch, 38)')
    .columnsGap(4)
    .rowsGap(4)
    .padding(4)
    .backgroundColor('#eeeeee')
  }
}
