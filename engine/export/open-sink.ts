import { extname } from 'node:path'
import { displayPath, UsageError } from '../../core/index.ts'
import { GifSink } from './gif/gif-sink.ts'
import type { FrameSink, SinkOptions } from './sink.ts'

const FORMATS = new Map<string, (file: string, options: SinkOptions) => FrameSink>([
  ['.gif', (file, options) => new GifSink(file, options)],
])

/** Starts a recording in the format that the extension of `file` names. */
export function openSink(file: string, options: SinkOptions): FrameSink {
  const open = FORMATS.get(extname(file).toLowerCase())
  if (!open) {
    const known = [...FORMATS.keys()].join(', ')
    throw new UsageError(`Cannot record to ${displayPath(file)}: the name must end in ${known}.`)
  }
  const { fps, loop = 0 } = options
  if (!(Number.isFinite(fps) && fps > 0)) throw new UsageError(`fps must be a number above 0, not ${fps}.`)
  if (!(Number.isInteger(loop) && loop >= 0)) {
    throw new UsageError(`loop must be a whole number of plays, or 0 for endless, not ${loop}.`)
  }
  return open(file, options)
}
