/** Records one scene to every format, has ffmpeg decode each, and compares what it gives with stills. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { open, type Page, type RecordOptions } from '../index.ts'

/** Odd sides, a gradient of thousands of colours, text, a movement and then a pause. */
const SCENE = `@Entry @Component struct Scene {
  @State moved: boolean = false
  build() {
    Column({ space: 12 }) {
      Text('Every format').fontSize(22).fontColor(Color.White)
      Row().width(56).height(56).borderRadius(28).backgroundColor('#FFD60A')
        .translate({ x: this.moved ? 70 : -70 }).animation({ duration: 600 })
    }
    .id('card').width('100%').height('100%').justifyContent(FlexAlign.Center).borderRadius(24)
    .linearGradient({ angle: 120, colors: [['#0A59F7', 0], ['#AC49F5', 0.5], ['#E84026', 1]] })
    .onClick(() => { this.moved = true })
  }
}`
const [WIDTH, HEIGHT] = [241, 161]
const STEP = 'click #card'
const DURATION_MS = 1000

interface Case extends RecordOptions {
  readonly name: string
  readonly fps: number
  readonly background?: string
  /** In dB, for the worst frame. */
  readonly leastPsnr: number
}

const EXACT = Number.POSITIVE_INFINITY
/** Video keeps colour at half the resolution, which at this scene's sharp edges costs more than the codec does. */
const VIDEO_PSNR = 33
const CASES: readonly Case[] = [
  { name: 'plain.gif', fps: 50, leastPsnr: 35 },
  { name: 'dither.gif', fps: 25, dither: true, leastPsnr: 35 },
  { name: 'plain.apng', fps: 60, leastPsnr: EXACT },
  { name: 'clear.apng', fps: 30, background: 'transparent', leastPsnr: EXACT },
  { name: 'plain/%04d.png', fps: 50, leastPsnr: EXACT },
  { name: 'clear/%04d.png', fps: 10, background: 'transparent', leastPsnr: EXACT },
  { name: 'plain.mp4', fps: 30, leastPsnr: VIDEO_PSNR },
  { name: 'plain.webm', fps: 30, leastPsnr: VIDEO_PSNR },
  { name: 'clear.webm', fps: 30, background: 'transparent', leastPsnr: VIDEO_PSNR },
]

const folder = mkdtempSync(join(tmpdir(), 'arkshot-formats-'))
const scene = join(folder, 'Scene.ets')

async function withPage<T>(background: string | undefined, use: (page: Page) => Promise<T>): Promise<T> {
  const page = await open(scene, { size: { width: WIDTH, height: HEIGHT }, density: 1, background, strict: true })
  return use(page).finally(() => page.close())
}

function run(program: string, ...args: string[]): Buffer {
  return execFileSync(program, ['-v', 'error', ...args], { maxBuffer: 2 ** 30 })
}

function probe(input: string[]): { width: number; height: number; lengthMs: number } {
  const entries = 'stream=width,height:packet=pts_time,duration_time'
  const { streams, packets } = JSON.parse(run('ffprobe', '-of', 'json', '-show_entries', entries, ...input).toString())
  const ends = (packets as Record<string, string>[]).map((each) => Number(each.pts_time) + Number(each.duration_time))
  return { ...streams[0], lengthMs: Math.max(...ends) * 1000 }
}

/** With colours weighted by their alpha, so that those which cannot be seen do not count. */
function psnr(still: Uint8Array, decoded: Uint8Array, decodedWidth: number): number {
  const level = (data: Uint8Array, pixel: number, channel: number): number =>
    ((data[pixel * 4 + channel] ?? 0) * (data[pixel * 4 + 3] ?? 0)) / 255
  let error = 0
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const other = Math.floor(pixel / WIDTH) * decodedWidth + (pixel % WIDTH)
    for (const channel of [0, 1, 2]) error += (level(still, pixel, channel) - level(decoded, other, channel)) ** 2
  }
  return 10 * Math.log10((255 ** 2 * WIDTH * HEIGHT * 3) / error)
}

async function check({ name, background, leastPsnr, ...options }: Case): Promise<boolean> {
  const { fps } = options
  const file = join(folder, name)
  await withPage(background, (page) => page.record(file, { ...options, steps: [STEP], duration: DURATION_MS }))
  const input = [...(name.includes('%') ? ['-framerate', `${fps}`] : []), '-i', file]
  const { width, height, lengthMs } = probe(input)
  // ffmpeg's own VP9 decoder leaves out the alpha.
  const decoder = name.endsWith('.webm') ? ['-c:v', 'libvpx-vp9'] : []
  const filter = `fps=${fps},scale=flags=bicubic+accurate_rnd+full_chroma_int,format=rgba`
  const raw = run('ffmpeg', ...decoder, ...input, '-vf', filter, '-f', 'rawvideo', '-')
  const frameBytes = width * height * 4
  const ticks = (DURATION_MS * fps) / 1000

  let worst = EXACT
  let equal = true
  for (let tick = 0; tick < ticks; tick++) {
    const { data } = await withPage(background, async (page) => {
      await page.do(STEP)
      await page.wait((tick * 1000) / fps)
      return page.pixels()
    })
    const frame = raw.subarray(tick * frameBytes, (tick + 1) * frameBytes)
    equal &&= frame.equals(data)
    worst = Math.min(worst, psnr(data, frame, width))
  }

  const padding = name.endsWith('.mp4') ? 1 : 0
  const faults = [
    (width !== WIDTH + padding || height !== HEIGHT + padding) && 'size',
    // WebM counts whole milliseconds.
    !(Math.abs(lengthMs - DURATION_MS) <= 1) && 'length',
    raw.length !== ticks * frameBytes && 'number of frames',
    !(leastPsnr === EXACT ? equal : worst >= leastPsnr) && 'pixels',
  ].filter(Boolean)
  const quality = equal ? 'exact' : `${worst.toFixed(1)} dB`
  const figures = `${width}x${height}, ${lengthMs.toFixed(0)} ms, ${raw.length / frameBytes} frames, ${quality}`
  console.log(`${name.padEnd(16)}${figures.padEnd(42)}${faults.length > 0 ? `WRONG ${faults.join(', ')}` : 'ok'}`)
  return faults.length === 0
}

async function checkSheet(): Promise<boolean> {
  const file = join(folder, 'sheet.png')
  await withPage(undefined, (page) => page.record(file, { steps: [STEP], sheet: 6 }))
  const { width, height } = probe(['-i', file])
  const decoded = run('ffmpeg', '-i', file, '-pix_fmt', 'rgba', '-f', 'rawvideo', '-').length === width * height * 4
  const right = decoded && Math.floor(width / WIDTH) * Math.floor(height / HEIGHT) === 6
  console.log(`${'sheet.png'.padEnd(16)}${`${width}x${height}`.padEnd(42)}${right ? 'ok' : 'WRONG size'}`)
  return right
}

try {
  writeFileSync(scene, SCENE)
  for (const each of CASES) if (!(await check(each))) process.exitCode = 1
  if (!(await checkSheet())) process.exitCode = 1
} finally {
  rmSync(folder, { recursive: true, force: true })
}
