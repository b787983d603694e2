@Entry
@Component
struct Scene {
  context = new CanvasRenderingContext2D(new RenderingContextSettings(true))

  build() {
    Canvas(this.context).onReady(() => {
      const c = this.context
      c.lineWidth = 4
      c.lineCap = 'round'
      c.arc(30, 30, 20, 0, Math.PI / 2, true)
      c.stroke()
      c.beginPath()
      c.setLineDash([1, 8])
      c.ellipse(105, 30, 40, 15, 0.3, 0, 2 * Math.PI)
      c.stroke()
      c.fillStyle = '#800000ff'
      c.fill(new Path2D('M20 130h100v100h-100zM45 155h50v50h-50z'), 'evenodd')
      c.shadowColor = '#ff0000'
      c.shadowBlur = 8
      c.shadowOffsetX = 10
      c.shadowOffsetY = 10
      c.fillStyle = '#000000'
      c.fillRect(90, 68, 40, 30)
    })
  }
}
