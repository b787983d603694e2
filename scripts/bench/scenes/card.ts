/** A link preview: a gradient, a white card with a shadow, a photograph with round corners, and three lines of text. */
import { box, fillLine, PHOTO, type Still, text } from './scene.ts'

const [WIDTH, HEIGHT] = [1200, 630]
const LINES = [
  { words: 'Weekend trip', size: 64, height: 84, color: '#182431' },
  { words: '周末去海岛看灯塔', size: 48, height: 72, color: '#182431' },
  { words: 'Two days · 12 km on foot', size: 32, height: 56, color: '#66727A' },
]
/** ArkUI's shadow radius of 40 px is a Gaussian of this deviation, and CSS writes twice that. */
const SIGMA = 23.6

export const card: Still = {
  name: 'card',
  title: '1200 × 630 card',
  width: WIDTH,
  height: HEIGHT,
  density: 2,
  page: `@Entry @Component struct Index {
  build() {
    Stack() {
      Row({ space: 24 }) {
        Image('${PHOTO}').width(240).height(180).borderRadius(12)
        Column() {
          ${LINES.map(({ words, size, height, color }) => `Text('${words}').fontSize(${size / 2}).height(${height / 2}).fontColor('${color}')`).join('\n          ')}
        }.alignItems(HorizontalAlign.Start)
      }
      .width(520).height(220).padding(20).borderRadius(20).backgroundColor('#FFFFFF')
      .shadow({ radius: 40, color: '#66000000', offsetY: 16 })
    }
    .width('100%').height('100%').linearGradient({ angle: 90, colors: [['#0A59F7', 0], ['#AC49F5', 1]] })
  }
}`,
  boxes: box(
    {
      ...{ width: WIDTH, height: HEIGHT, alignItems: 'center', justifyContent: 'center' },
      backgroundImage: 'linear-gradient(90deg, #0A59F7, #AC49F5)',
    },
    box(
      {
        ...{ width: 1040, height: 440, padding: 40, gap: 48, alignItems: 'center', borderRadius: 40 },
        ...{ backgroundColor: '#FFFFFF', boxShadow: `0 16px ${2 * SIGMA}px rgba(0, 0, 0, 0.4)` },
      },
      { type: 'image', src: PHOTO, style: { width: 480, height: 360, borderRadius: 24 } },
      box(
        { flexDirection: 'column' },
        ...LINES.map(({ words, size, height, color }) => text(words, size, height, color)),
      ),
    ),
  ),
  byHand(canvas, photo) {
    const gradient = canvas.createLinearGradient(0, 0, WIDTH, 0)
    gradient.addColorStop(0, '#0A59F7')
    gradient.addColorStop(1, '#AC49F5')
    canvas.fillStyle = gradient
    canvas.fillRect(0, 0, WIDTH, HEIGHT)
    canvas.save()
    Object.assign(canvas, { shadowColor: '#00000066', shadowBlur: 2 * SIGMA, shadowOffsetY: 16, fillStyle: '#FFFFFF' })
    canvas.beginPath()
    canvas.roundRect(80, 95, 1040, 440, 40)
    canvas.fill()
    canvas.restore()
    canvas.save()
    canvas.beginPath()
    canvas.roundRect(120, 135, 480, 360, 24)
    canvas.clip()
    canvas.drawImage(photo, 120, 135, 480, 360)
    canvas.restore()
    let top = 209
    for (const { words, size, height, color } of LINES) {
      canvas.fillStyle = color
      fillLine(canvas, words, 648, top, size, height)
      top += height
    }
  },
}
