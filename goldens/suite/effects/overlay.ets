@Entry
@Component
struct Index {
  @Builder
  badge() {
    Circle({ width: 16, height: 16 }).fill(Color.Red)
  }

  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Row().width(70).height(100).margin(5).backgroundColor('#DDDDDD').overlay('Two lines', { align: Alignment.Bottom })
      Row().width(60).height(60).margin(10).backgroundColor(Color.Blue)
        .overlay(this.badge(), { align: Alignment.TopEnd, offset: { x: 8, y: -8 } })
    }
  }
}
