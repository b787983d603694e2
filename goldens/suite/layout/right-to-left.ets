// Each pair is the same twice: left to right, then right to left. Blue comes first.
@Entry
@Component
struct Scene {
  build() {
    Column({ space: 3 }) {
      ForEach([Direction.Ltr, Direction.Rtl], (way: Direction) => {
        Row({ space: 4 }) {
          Row().width(40).height(14).backgroundColor('#007DFF')
          Row().width(20).height(14).backgroundColor('#FFBF00')
        }.width(150).direction(way).backgroundColor('#DDE3EA')
        Stack({ alignContent: Alignment.TopStart }) {
          Row().width(30).height(10).backgroundColor('#007DFF')
        }.width(150).height(18).direction(way).backgroundColor('#DDE3EA')
        Text('Hello!').fontSize(12).width(150).direction(way).backgroundColor('#DDE3EA')
      })
    }.padding(5)
  }
}
