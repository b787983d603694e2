@Styles
function tile() {
  .width(44).height(50).margin(4)
  .linearGradient({ angle: 90, colors: [[Color.Red, 0], [Color.Yellow, 0.5], [Color.Blue, 1]] })
}

@Entry
@Component
struct Index {
  build() {
    Flex({ wrap: FlexWrap.Wrap }) {
      Row().tile().clip(Circle({ width: 44, height: 44 })).shadow({ radius: 6, offsetY: 6 })
      Row().tile().clip(new Rect({ width: 44, height: 50 }).radius([[20, 10], [0, 0], [20, 30], [0, 0]]))
      Row().tile().clip(Path({ commands: 'M44 0L88 100H0Z' }))
      Row().tile().mask(Ellipse({ width: '100%', height: '60%' }).fill(Color.Gray))
      Row().tile().mask(new ProgressMask(20, 100, '#CC000000'))
      Row().tile().mask(new ProgressMask(80, 100, '#CC000000')).borderRadius(10)
    }
  }
}
