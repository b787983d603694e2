// Six columns. Spans 2, 1 after an offset of 1, and 2; then 4, which wraps, and 2. The short cells are centred.
@Entry
@Component
struct Scene {
  build() {
    GridRow({ columns: 6, gutter: { x: 6, y: 10 } }) {
      GridCol({ span: 2 }).height(50).backgroundColor('#007DFF')
      GridCol({ offset: 1 }).height(20).backgroundColor('#FFBF00')
      GridCol({ span: 2 }).height(30).backgroundColor('#007DFF')
      GridCol({ span: 2, order: 1 }).height(20).backgroundColor('#FFBF00')
      GridCol({ span: 4 }).height(40).backgroundColor('#007DFF')
    }.alignItems(ItemAlign.Center).margin(5).backgroundColor('#DDE3EA')
  }
}
