/**
 * Peak memory of a short and a long recording in each format, each in a process of its own. The memory of ffmpeg, which
 * is another process, is not counted.
 */
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { judge } from './measure.ts'
import type { Places } from './renderers/renderer.ts'

/** Never still, so that no frame is merged or skipped. */
const SCENE = `@Entry @Component struct Scene {
  @State angle: number = 0
  build() {
    Column({ space: 24 }) {
      Text('Loading your steps').fontSize(20)
      Row().width(96).height(96).borderRadius(24).linearGradient({ colors: [['#0A59F7', 0], ['#64BB5C', 1]] })
        .rotate({ angle: this.angle }).animation({ duration: 1700, curve: Curve.Linear, iterations: -1 })
    }
    .id('page').width('100%').height('100%').justifyContent(FlexAlign.Center)
    .onClick(() => { this.angle = 360 })
  }
}`
const FILES: Record<string, string> = {
  gif: 'out.gif',
  apng: 'out.apng',
  png: 'frames/%04d.png',
  mp4: 'out.mp4',
  webm: 'out.webm',
  sheet: 'sheet.png',
  iterator: '',
}
const [SHORT, LONG] = [300, 3000]
const FRAME_MS = 20
const MAX_RATIO = 1.3

function peakMb({ folder, root }: Places, format: string, frames: number): number {
  const options = JSON.stringify({
    steps: ['click #page'],
    duration: frames * FRAME_MS,
    sheet: format === 'sheet' ? 8 : undefined,
  })
  const file = FILES[format]
  const program = `import { open } from '${pathToFileURL(join(root, 'dist/index.js'))}'
    const page = await open('turning.ets', { density: 1, strict: true })
    ${file ? `await page.record('${file}', ${options})` : `for await (const _ of page.frames(${options}));`}
    await page.close()
    console.log(process.resourceUsage().maxRSS / 1024)`
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', program], { cwd: folder }))
}

export function recordingMemory(places: Places): void {
  console.log(`\nPeak memory of ${SHORT} and ${LONG} frames at 360 × 780 px`)
  writeFileSync(join(places.folder, 'turning.ets'), SCENE)
  // Fills the compile cache, or the first short run would carry the compiler's memory.
  peakMb(places, 'gif', 1)
  for (const format of Object.keys(FILES)) {
    const [short, long] = [peakMb(places, format, SHORT), peakMb(places, format, LONG)]
    judge(`${format}, ${short.toFixed(0)} MB to ${long.toFixed(0)} MB`, long / short, 'at most', MAX_RATIO)
  }
}
