@Entry
@Component
struct Scene {
  context = new CanvasRenderingContext2D(new RenderingContextSettings(true))

  build() {
    Canvas(this.context).onReady(() => {
      const c = this.context
      c.strokeStyle = '#ff0000'
      c.strokeRect(-5, 20.25, 85.25, 200)
      c.font = '16vp sans-serif'
      c.textBaseline = 'top'
      c.fillText('Top', 2, 20)
      c.textBaseline = 'bottom'
      c.fillText('Low', 34, 20)
      c.textBaseline = 'alphabetic'
      c.fillText('Squeezed to fit', 80, 20, 60)
      c.textAlign = 'center'
      c.font = 'bold 28vp'
      c.strokeText('Line', 80, 68)
      const gradient = c.createLinearGradient(30, 0, 130, 0)
      gradient.addColorStop(0, '#00a000')
      gradient.addColorStop(1, '#0000ff')
      c.fillStyle = gradient
      c.fillText('画布 Aa', 80, 105)
    })
  }
}
