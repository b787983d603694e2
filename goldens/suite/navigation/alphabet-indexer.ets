// steps: click C
@Entry
@Component
struct Scene {
  build() {
    AlphabetIndexer({ arrayValue: ['A', 'B', 'C', 'D'], selected: 0 })
      .itemSize(24)
      .usingPopup(true)
      .alignStyle(IndexerAlign.Left)
  }
}
