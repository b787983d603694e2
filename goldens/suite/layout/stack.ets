// Nine alignments, each in its own cell.
@Entry
@Component
struct Scene {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      ForEach([
        Alignment.TopStart, Alignment.Top, Alignment.TopEnd,
        Alignment.Start, Alignment.Center, Alignment.End,
        Alignment.BottomStart, Alignment.Bottom, Alignment.BottomEnd
      ], (align: Alignment) => {
        Stack({ alignContent: align }) {
          Row().width(28).height(20).backgroundColor('#007DFF')
          Row().width(12).height(8).backgroundColor('#FFBF00')
        }.width(46).height(34).margin(3).backgroundColor('#DDE3EA')
      })
    }
  }
}
