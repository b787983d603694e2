import { matrix4 } from '@kit.ArkUI'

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
      Text('F').tile().transform(matrix4.identity().rotate({ z: 1, angle: 20 }))
      Text('F').tile().transform(matrix4.identity().scale({ x: -1 }))
      Text('F').tile().transform(matrix4.identity().skew(0.3, 0))
      Text('F').tile().transform(matrix4.identity().rotate({ x: 1, angle: 60 }))
      Text('F').tile().transform(matrix4.identity().scale({ x: 0.5, y: 0.5 }).translate({ y: 25 }))
      Text('F').tile().transform(matrix4.init([1, 0, 0, 0.005, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]))
    }
  }
}
