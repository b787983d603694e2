import { type ChildProcessByStdio, spawn, spawnSync } from 'node:child_process'
import { mkdirSync, renameSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Readable, Writable } from 'node:stream'
import { displayPath, type Size, UsageError, writing } from '../../core/index.ts'
import type { Frame, FrameSink, SinkOptions } from './sink.ts'
import { Temporary } from './temporary.ts'
import { WholePicture } from './whole-picture.ts'

export type Container = 'mp4' | 'webm'

/** How much of the end of ffmpeg's complaints an error repeats, in characters. */
const MAX_COMPLAINT = 2000

const CODECS: Record<Container, string> = {
  mp4: '-c:v libx264 -preset veryfast -crf 16 -movflags +faststart',
  webm: '-c:v libvpx-vp9 -b:v 0 -crf 20 -deadline good -cpu-used 5 -row-mt 1',
}

/** Left alone, ffmpeg converts by BT.601 and does not say so, and players assume BT.709 for a large picture. */
const TO_BT709 = 'scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd+full_chroma_int'
const COLOR_TAGS = '-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -color_range tv'

/** Throws unless there is an ffmpeg to run. */
export function requireFfmpeg(file: string): void {
  const { error } = spawnSync('ffmpeg', ['-version'], { stdio: 'ignore' })
  if (!error) return
  const reason = 'code' in error && error.code === 'ENOENT' ? 'there is none on the PATH' : error.message
  throw new UsageError(
    `Writing ${displayPath(file)} needs ffmpeg, and ${reason}. Install it, or record to .apng or .gif, which need no other program.`,
  )
}

function argumentsFor(container: Container, { width, height }: Size, { fps, transparent }: SinkOptions): string[] {
  const planes = transparent ? 'yuva' : 'yuv'
  // Going straight from RGB to halved colour, ffmpeg gets the last column of an odd width wrong.
  const filters = [TO_BT709, `format=${planes}444p`, 'scale=flags=bicubic+accurate_rnd', `format=${planes}420p`]
  // The H.264 that players know has even sides, so an odd one repeats its last pixels.
  const [right, bottom] = [width % 2, height % 2]
  if (container === 'mp4' && right + bottom > 0) {
    filters.unshift(`pad=${width + right}:${height + bottom}`, `fillborders=0:${right}:0:${bottom}:smear`)
  }
  const input = `-f rawvideo -pixel_format rgba -video_size ${width}x${height} -framerate ${fps} -i pipe:0`
  const output = `-vf ${filters.join(',')} ${CODECS[container]} ${COLOR_TAGS} -fflags +bitexact -f ${container}`
  return `-hide_banner -loglevel error ${input} ${output}`.split(' ')
}

interface Encoder {
  readonly process: ChildProcessByStdio<Writable, null, Readable>
  /** Once it has ended: what went wrong, if anything did. */
  readonly failure: Promise<string | undefined>
}

/** Pipes every frame, whole, to ffmpeg, and waits while that is busy. */
export class VideoSink implements FrameSink {
  private readonly file: string
  private readonly container: Container
  private readonly options: SinkOptions
  private readonly folder: Temporary
  private readonly video: string
  private readonly picture = new WholePicture()
  private encoder: Encoder | undefined

  constructor(file: string, container: Container, options: SinkOptions) {
    this.file = file
    this.container = container
    this.options = options
    this.folder = new Temporary(file, () => this.encoder?.process.kill('SIGKILL'))
    this.video = resolve(this.folder.path, 'video')
  }

  async add(frame: Frame): Promise<void> {
    this.picture.apply(frame)
    this.encoder ??= this.start()
    const { process, failure } = this.encoder
    const broken = await new Promise((done) => process.stdin.write(this.picture.data, done))
    if (broken) throw this.error((await failure) ?? 'it stopped reading the frames')
  }

  async finish(): Promise<void> {
    if (!this.encoder) throw new Error('A video needs at least one frame.')
    this.encoder.process.stdin.end()
    const failure = await this.encoder.failure
    if (failure !== undefined) throw this.error(failure)
    writing(this.file, () => renameSync(this.video, this.file))
    this.folder.remove()
  }

  abort(): void {
    this.folder.remove()
  }

  private start(): Encoder {
    writing(this.file, () => mkdirSync(this.folder.path))
    const args = [...argumentsFor(this.container, this.picture, this.options), `file:${this.video}`]
    const process = spawn('ffmpeg', args, { stdio: ['pipe', 'ignore', 'pipe'], windowsHide: true })
    let complaint = ''
    process.stderr.setEncoding('utf8').on('data', (text: string) => {
      complaint = (complaint + text).slice(-MAX_COMPLAINT)
    })
    // A write's own callback hears of a broken pipe.
    process.stdin.on('error', () => {})
    const failure = new Promise<string | undefined>((done) => {
      process.on('error', ({ message }) => done(message))
      process.on('close', (status, signal) => {
        // Before version 6.1, ffmpeg ends with status 0 when the disk fills up as it finishes the file.
        const whole = status === 0 && !/Error (writing|closing)/.test(complaint)
        done(whole ? undefined : `it ended with ${signal ?? `status ${status}`}\n${complaint}`.trim())
      })
    })
    return { process, failure }
  }

  /** `syscall` marks it as a failure of the machine, not of the page. */
  private error(reason: string): Error {
    return Object.assign(new Error(`ffmpeg could not write ${displayPath(this.file)}: ${reason}`), { syscall: 'spawn' })
  }
}
