@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      ForEach([100, 300, 400, 500, 700, 900], (weight: number) => {
        Text(`Weight ${weight}`).fontSize(13).fontWeight(weight)
      })
    }.width('100%').height('100%').padding(4)
  }
}
