@Entry
@Component
struct Index {
  build() {
    WaterFlow() {
      ForEach([70, 30, 50, 45, 40, 60, 30], (height: number, index: number) => {
        FlowItem() { Text(String(index)) }.width('100%').height(height).backgroundColor(Color.Pink)
      })
    }
    .columnsTemplate('1fr 1fr 1fr')
    .columnsGap(4)
    .rowsGap(4)
  }
}
