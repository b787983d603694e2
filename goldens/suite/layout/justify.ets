// Start, Center, End, SpaceBetween, SpaceAround, SpaceEvenly, then reversed.
@Entry
@Component
struct Scene {
  build() {
    Column({ space: 4 }) {
      ForEach([
        FlexAlign.Start, FlexAlign.Center, FlexAlign.End,
        FlexAlign.SpaceBetween, FlexAlign.SpaceAround, FlexAlign.SpaceEvenly
      ], (align: FlexAlign) => {
        Row({ space: 2 }) {
          Row().width(20).height(12).backgroundColor('#E84026')
          Row().width(20).height(12).backgroundColor('#41BA41')
          Row().width(20).height(12).backgroundColor('#007DFF')
        }.width('100%').justifyContent(align).backgroundColor('#DDE3EA')
      })
      Row({ space: 2 }) {
        Row().width(20).height(12).backgroundColor('#E84026')
        Row().width(20).height(12).backgroundColor('#41BA41')
        Row().width(20).height(12).backgroundColor('#007DFF')
      }.width('100%').reverse(true).backgroundColor('#DDE3EA')
    }.padding(6)
  }
}
