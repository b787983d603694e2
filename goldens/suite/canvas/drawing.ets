import { drawing } from '@kit.ArkGraphics2D'

@Entry
@Component
struct Scene {
  context = new DrawingRenderingContext()

  build() {
    Canvas(this.context).onReady(() => {
      const c = this.context.canvas
      const brush = new drawing.Brush()
      brush.setColor(0xffffe9b0)
      brush.setAntiAlias(true)
      const pen = new drawing.Pen()
      pen.setStrokeWidth(4)
      pen.setAntiAlias(true)
      c.attachBrush(brush)
      c.attachPen(pen)
      c.drawRoundRect(new drawing.RoundRect({ left: 15, top: 15, right: 105, bottom: 105 }, 30, 15))
      c.drawArcWithCenter({ left: 115, top: 15, right: 205, bottom: 105 }, 30, 300, true)
      pen.setPathEffect(drawing.PathEffect.createDashPathEffect([10, 6], 0))
      c.attachPen(pen)
      c.drawCircle(260, 60, 45)
      c.detachPen()
      const font = new drawing.Font()
      font.setSize(64)
      font.setSkewX(-0.25)
      brush.setColor(0xff0000ff)
      brush.setShadowLayer(drawing.ShadowLayer.create(3, 6, 6, 0xffff8080))
      c.attachBrush(brush)
      c.drawTextBlob(drawing.TextBlob.makeFromString('Blob 字', font), 30, 195)
    })
  }
}
