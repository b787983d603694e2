// A TypeScript scene. Try: arkshot render counter.ts --size 360x240 --do 'click Add' --do 'click Add'
import { Button, Color, Column, Curve, extend, FontWeight, If, Row, type Scene, state, styles, Text } from 'arkshot'

const card = styles((it) => it.padding(24).borderRadius(20).backgroundColor('#F1F3F5'))
const heading = extend(Text, (it, size: number) => it.fontSize(size).fontWeight(FontWeight.Bold))

const counter: Scene = () => {
  const count = state(0)
  return Column(
    { space: 16 },
    Text(() => `${count.value} in the basket`).apply(heading(24)),
    Row()
      .width(() => 40 + 40 * count.value)
      .animation({ duration: 300, curve: Curve.Friction })
      .height(8)
      .borderRadius(4)
      .backgroundColor(Color.Orange),
    Button('Add').onClick(() => count.value++),
    If(
      () => count.value >= 2,
      () => Text('Delivery is free').fontColor(Color.Green),
    ),
  )
    .width('100%')
    .apply(card)
}

export default counter
