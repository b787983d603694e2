// Yellow stretches between the corners of the two blue boxes. The dark box hangs from its bottom right corner.
@Entry
@Component
struct Scene {
  build() {
    RelativeContainer() {
      Row().id('first').width(30).height(30).backgroundColor('#007DFF')
      Row().id('last').width(30).height(30).backgroundColor('#007DFF').alignRules({
        right: { anchor: '__container__', align: HorizontalAlign.End },
        bottom: { anchor: '__container__', align: VerticalAlign.Bottom }
      })
      Row().id('between').backgroundColor('#FFBF00').alignRules({
        left: { anchor: 'first', align: HorizontalAlign.End },
        top: { anchor: 'first', align: VerticalAlign.Bottom },
        right: { anchor: 'last', align: HorizontalAlign.Start },
        bottom: { anchor: 'last', align: VerticalAlign.Top }
      })
      Row().width(20).height(12).backgroundColor('#182431').alignRules({
        right: { anchor: 'between', align: HorizontalAlign.End },
        top: { anchor: 'between', align: VerticalAlign.Bottom }
      })
    }.padding(8).backgroundColor('#DDE3EA')
  }
}
