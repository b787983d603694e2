// Above: lines spread apart. Below: WrapReverse, with the lines centred.
@Entry
@Component
struct Scene {
  build() {
    Column({ space: 8 }) {
      Flex({ wrap: FlexWrap.Wrap, alignContent: FlexAlign.SpaceBetween }) {
        Row().width(50).height(14).backgroundColor('#E84026')
        Row().width(60).height(14).backgroundColor('#41BA41')
        Row().width(40).height(14).backgroundColor('#007DFF')
        Row().width(70).height(14).backgroundColor('#FFBF00')
      }.height(48).backgroundColor('#DDE3EA')
      Flex({ wrap: FlexWrap.WrapReverse, alignContent: FlexAlign.Center }) {
        Row().width(50).height(14).backgroundColor('#E84026')
        Row().width(60).height(14).backgroundColor('#41BA41')
        Row().width(40).height(14).backgroundColor('#007DFF')
        Row().width(70).height(14).backgroundColor('#FFBF00')
      }.height(48).backgroundColor('#DDE3EA')
    }.padding(8)
  }
}
