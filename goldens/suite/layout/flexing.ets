// Each row ends at the right edge: by weight 1:2, by growing, by shrinking 2:1, and with a Blank.
@Entry
@Component
struct Scene {
  build() {
    Column({ space: 8 }) {
      Row() {
        Row().width(20).height(20).backgroundColor('#E84026')
        Row().width(5).height(20).backgroundColor('#41BA41').layoutWeight(1)
        Row().width(5).height(20).backgroundColor('#007DFF').layoutWeight(2)
      }
      Flex() {
        Row().width(20).height(20).backgroundColor('#E84026')
        Row().width(20).height(20).backgroundColor('#41BA41').flexGrow(1)
        Row().width(20).height(20).backgroundColor('#007DFF')
      }
      Flex() {
        Row().width(200).height(20).backgroundColor('#E84026')
        Row().width(100).height(20).backgroundColor('#41BA41')
      }
      Row() {
        Row().width(20).height(20).backgroundColor('#E84026')
        Blank().color('#FFBF00')
        Row().width(20).height(10).backgroundColor('#007DFF')
      }.width('100%')
    }.padding(8)
  }
}
