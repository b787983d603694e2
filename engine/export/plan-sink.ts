import { extname } from 'node:path'
import { displayPath, UsageError } from '../../core/index.ts'
import { checkGifOptions, GifSink } from './gif/gif-sink.ts'
import { OutputFile } from './output-file.ts'
import { ApngSink } from './png/apng-sink.ts'
import { isNumbered, NumberedSink } from './png/numbered-sink.ts'
import { SheetSink } from './sheet/sheet-sink.ts'
import type { FrameSink, SinkOptions } from './sink.ts'
import { type Container, requireFfmpeg, VideoSink } from './video-sink.ts'

/** The options that only some formats take, and which those are. */
const PARTICULAR = {
  loop: 'a .gif or an .apng',
  dither: 'a .gif',
  sheet: 'one .png',
} as const

const MAX_SHEET_FRAMES = 100
/** The largest number that a PNG holds. */
const MAX_PLAYS = 2 ** 31 - 1

interface Format {
  readonly takes: readonly string[]
  check?(file: string, options: SinkOptions): void
  open(file: string, options: SinkOptions): FrameSink
}

function video(container: Container): Format {
  return {
    takes: [],
    check(file, { transparent }) {
      if (transparent && container === 'mp4') {
        throw new UsageError('An MP4 has no transparency. Use an opaque background, or record to .webm or .apng.')
      }
      requireFfmpeg(file)
    },
    open: (file, options) => new VideoSink(file, container, options),
  }
}

const NUMBERED: Format = { takes: [], open: (file) => new NumberedSink(file) }

const SHEET: Format = {
  takes: ['sheet'],
  check(file, { sheet }) {
    if (sheet === undefined) {
      throw new UsageError(
        `Cannot record to ${displayPath(file)}: a PNG is one picture. Number the frames, as in frames/%04d.png, ask for a sheet, or record to .apng.`,
      )
    }
    if (!(Number.isInteger(sheet) && sheet >= 1 && sheet <= MAX_SHEET_FRAMES)) {
      throw new UsageError(`A sheet has a whole number of frames, from 1 to ${MAX_SHEET_FRAMES}, not ${sheet}.`)
    }
  },
  open: (file, { sheet = 1 }) => new SheetSink(file, sheet),
}

const FORMATS = new Map<string, Format>(
  Object.entries({
    '.gif': {
      takes: ['loop', 'dither'],
      check: (_, options) => checkGifOptions(options),
      open: (file, options) => new GifSink(file, options),
    },
    '.apng': { takes: ['loop'], open: (file, options) => new ApngSink(new OutputFile(file), options) },
    '.mp4': video('mp4'),
    '.webm': video('webm'),
    '.png': SHEET,
  } satisfies Record<string, Format>),
)

/** Whether `file` names a single PNG. */
export function isOnePng(file: string): boolean {
  return extname(file).toLowerCase() === '.png' && !isNumbered(file)
}

/** Checks a recording without touching a file, and gives the function that starts it. The name picks the format. */
export function planSink(file: string, options: SinkOptions): () => FrameSink {
  const named = FORMATS.get(extname(file).toLowerCase())
  if (!named) {
    const known = [...FORMATS.keys()].join(', ')
    throw new UsageError(`Cannot write ${displayPath(file)}: the name must end in ${known}.`)
  }
  if (named !== SHEET && isNumbered(file)) {
    throw new UsageError(`Cannot write ${displayPath(file)}: numbered frames are .png files.`)
  }
  const format = isNumbered(file) ? NUMBERED : named
  for (const [name, formats] of Object.entries(PARTICULAR)) {
    const given = (options[name as keyof typeof PARTICULAR] ?? false) !== false
    if (given && !format.takes.includes(name)) {
      throw new UsageError(`The ${name} option is for ${formats}, not for ${displayPath(file)}.`)
    }
  }
  const { fps, loop = 0 } = options
  if (!(Number.isFinite(fps) && fps > 0)) throw new UsageError(`fps must be a number above 0, not ${fps}.`)
  if (!(Number.isInteger(loop) && loop >= 0 && loop <= MAX_PLAYS)) {
    throw new UsageError(`loop must be a whole number of plays, or 0 for endless, not ${loop}.`)
  }
  format.check?.(file, options)
  return () => format.open(file, options)
}
