@Entry
@Component
struct Index {
  build() {
    Swiper() {
      ForEach([Color.Pink, Color.Yellow, Color.Orange, Color.Gray], (color: Color) => {
        Row().height(120).backgroundColor(color)
      })
    }
    .prevMargin(10)
    .nextMargin(10)
    .itemSpace(4)
    .displayArrow(true)
  }
}
