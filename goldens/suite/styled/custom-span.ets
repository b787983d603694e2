// steps: click Grow
import { drawing } from '@kit.ArkGraphics2D'
import { joined, Shown } from './parts/Shown'

/** Fills its box from the top of the line to the baseline. */
class Bar extends CustomSpan {
  width: number = 10

  onMeasure(): CustomSpanMetrics {
    return { width: this.width, height: 40 }
  }

  onDraw({ canvas }: DrawContext, { x, lineTop, baseline }: CustomSpanDrawInfo) {
    const brush = new drawing.Brush()
    brush.setColor({ alpha: 255, red: 0, green: 160, blue: 0 })
    canvas.attachBrush(brush)
    canvas.drawRect({ left: x, right: x + vp2px(this.width), top: lineTop, bottom: baseline })
  }
}

@Entry
@Component
struct Scene {
  bar: Bar = new Bar()

  build() {
    Column({ space: 4 }) {
      Shown({ value: joined('one ', new StyledString(this.bar), ' two'), fontSize: 20 })
      Button('Grow').onClick(() => {
        this.bar.width = 50
        this.bar.invalidate()
      })
    }.width('100%').height('100%').padding(4)
  }
}
