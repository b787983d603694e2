/**
 * Peak memory of a short and a long recording in each format, each in a process of its own. Arguments name the formats
 * to measure; without any, all are. The memory of ffmpeg, which is another process, is not counted.
 */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { open } from '../index.ts'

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
const CHILD = '--child'

interface Figures {
  readonly peakMb: number
  readonly seconds: number
}

async function record(folder: string, format: string, frames: number): Promise<Figures> {
  const page = await open(join(folder, 'Scene.ets'), { density: 1, strict: true })
  const options = { steps: ['click #page'], duration: frames * FRAME_MS }
  const startMs = performance.now()
  const file = FILES[format]
  if (file) await page.record(join(folder, file), { ...options, sheet: format === 'sheet' ? 8 : undefined })
  else for await (const _ of page.frames(options));
  await page.close()
  return { peakMb: process.resourceUsage().maxRSS / 1024, seconds: (performance.now() - startMs) / 1000 }
}

function measure(folder: string, format: string, frames: number): Figures {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), CHILD, folder, format, `${frames}`]
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }))
}

function compare(formats: readonly string[]): void {
  const unknown = formats.find((format) => !Object.hasOwn(FILES, format))
  if (unknown) throw new Error(`There is no format '${unknown}'. Formats: ${Object.keys(FILES).join(', ')}.`)
  const folder = mkdtempSync(join(tmpdir(), 'arkshot-bench-'))
  try {
    writeFileSync(join(folder, 'Scene.ets'), SCENE)
    // Fills the compile cache, or the first short run would carry the compiler's memory.
    measure(folder, 'gif', 1)
    console.log(`| Format | ${SHORT} frames | ${LONG} frames | Ratio of memory |\n| --- | --- | --- | --- |`)
    for (const format of formats) {
      const [short, long] = [measure(folder, format, SHORT), measure(folder, format, LONG)]
      const cells = [short, long].map(({ peakMb, seconds }) => `${peakMb.toFixed(0)} MB, ${seconds.toFixed(1)} s`)
      const ratio = long.peakMb / short.peakMb
      console.log(`| ${format} | ${cells.join(' | ')} | ${ratio.toFixed(2)} |`)
      if (ratio > MAX_RATIO) process.exitCode = 1
    }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

const args = process.argv.slice(2)
if (args[0] === CHILD) console.log(JSON.stringify(await record(`${args[1]}`, `${args[2]}`, Number(args[3]))))
else compare(args.length > 0 ? args : Object.keys(FILES))
