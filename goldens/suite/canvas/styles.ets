@Entry
@Component
struct Scene {
  context = new CanvasRenderingContext2D(new RenderingContextSettings(true))

  build() {
    Canvas(this.context).onReady(() => {
      const c = this.context
      const gradients = [
        c.createLinearGradient(5, 0, 50, 0),
        c.createRadialGradient(80, 30, 0, 80, 30, 22),
        c.createConicGradient(0, 130, 30),
      ]
      gradients.forEach((gradient: CanvasGradient, at: number) => {
        gradient.addColorStop(0, '#ff0000')
        gradient.addColorStop(1, '#0000ff')
        c.fillStyle = gradient
        c.fillRect(7 + 50 * at, 7, 46, 46)
      })
      const tile = new OffscreenCanvasRenderingContext2D(10, 10)
      tile.fillRect(0, 0, 6, 6)
      c.fillStyle = c.createPattern(tile.transferToImageBitmap(), 'repeat')
      c.fillRect(10, 60, 40, 50)
      c.fillStyle = c.createPattern(tile.transferToImageBitmap(), 'mirror')
      c.fillRect(60, 60, 40, 50)
      c.fillStyle = '#ff0000'
      c.filter = 'grayscale(100%) blur(2vp)'
      c.fillRect(112, 65, 38, 40)
    })
  }
}
