// Start, Center, End and Stretch, then two texts on one baseline.
@Entry
@Component
struct Scene {
  build() {
    Flex({ justifyContent: FlexAlign.SpaceEvenly }) {
      Row().width(14).height(30).backgroundColor('#E84026')
      Row().width(14).height(30).backgroundColor('#41BA41').alignSelf(ItemAlign.Center)
      Row().width(14).height(30).backgroundColor('#007DFF').alignSelf(ItemAlign.End)
      Row().width(14).height(30).backgroundColor('#FFBF00').alignSelf(ItemAlign.Stretch)
      Text('Ag').fontSize(32).alignSelf(ItemAlign.Baseline)
      Text('Ag').fontSize(12).alignSelf(ItemAlign.Baseline)
    }.height(100).margin(10).backgroundColor('#DDE3EA')
  }
}
