import type { Bitmap } from '../../core/index.ts'

/**
 * What the picture shows from `timeMs` on. The first frame is the whole picture. A later one replaces the pixels at
 * `x`, `y` and may hold unchanged ones, or none at all. There is a frame for every tick; only GIF and APNG, which store
 * times, allow gaps.
 */
export interface Frame {
  readonly timeMs: number
  readonly x: number
  readonly y: number
  readonly pixels: Bitmap
}

/**
 * Takes frames in order of time and streams them to a file, which appears only when `finish` succeeds. After an error,
 * the caller aborts.
 */
export interface FrameSink {
  /** The caller may reuse the frame's pixels once this is done. */
  add(frame: Frame): void | Promise<void>
  /** Shows the last frame until `endMs`, or for one frame's time if it starts there, and completes the file. */
  finish(endMs: number): void | Promise<void>
  /** Leaves nothing behind. Safe at any time, and does nothing after `finish`. */
  abort(): void
}

export interface SinkOptions {
  readonly fps: number
  /** How many times the recording plays in all. By default, and at 0, without end. */
  readonly loop?: number | undefined
  /** Hides banding with a fixed pattern where a format has too few colours. */
  readonly dither?: boolean | undefined
  /** How many frames a contact sheet shows. */
  readonly sheet?: number | undefined
  /** Whether the background lets anything through. */
  readonly transparent?: boolean | undefined
}
