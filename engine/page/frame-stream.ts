import { UsageError } from '../../core/index.ts'
import { type FrameSink, WholePicture } from '../export/index.ts'
import type { RecordedFrame } from './capture-options.ts'

/** A frame, while the recording waits for it to be taken. */
interface Offer {
  readonly frame: RecordedFrame
  resume(): void
  stop(reason: Error): void
}

/**
 * The frames that `record` gives to a sink. The recording stands still from each frame until the next is asked for.
 * Leaving early fails it where it stands, and waits until it has cleaned up.
 */
export async function* streamFrames(record: (sink: FrameSink) => Promise<void>): AsyncGenerator<RecordedFrame, void> {
  const picture = new WholePicture()
  let left: UsageError | undefined
  let waiting: { resolve(offer: Offer | undefined): void; reject(error: unknown): void }
  const nextOffer = (): Promise<Offer | undefined> =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject }
    })
  const sink: FrameSink = {
    add(patch) {
      if (left) throw left
      picture.apply(patch)
      const { width, height, data } = picture
      const frame = { time: patch.timeMs, width, height, data: Buffer.from(data) }
      return new Promise((resume, stop) => waiting.resolve({ frame, resume, stop }))
    },
    finish() {},
    abort() {},
  }

  const first = nextOffer()
  const recording = record(sink)
  let over = false
  const ended = recording
    .finally(() => {
      over = true
    })
    .then(
      () => waiting.resolve(undefined),
      (error) => waiting.reject(error),
    )
  let offer = await first
  try {
    while (offer) {
      yield offer.frame
      // A step that is not awaited can fail the recording while a frame is on offer.
      if (over) return await recording
      const next = nextOffer()
      offer.resume()
      offer = await next
    }
  } finally {
    left = new UsageError('The loop over the frames has ended.')
    offer?.stop(left)
    await ended
  }
}
