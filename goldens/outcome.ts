/** What became of one golden. Plain data: it crosses processes and machines as JSON. */
import type { Rect, Size } from '../core/index.ts'

export type GoldenKind = 'still' | 'animation' | 'tree'

/** `written` is a new golden and `updated` a replaced one; only an update gives them. */
export type Status = 'passed' | 'failed' | 'written' | 'updated'

export type Reason =
  | 'missing'
  /** Pixels changed. */
  | 'pixels'
  | 'size'
  /** An animation is longer or shorter, and the frames that both have are the same. */
  | 'duration'
  /** The text of a tree changed. */
  | 'tree'
  | 'lfs-pointer'
  | 'damaged'
  /** A picture went through a conversion of line endings. */
  | 'line-endings'
  /** Two cases want one golden. */
  | 'clash'
  /** The page threw, or a step could not be done. */
  | 'error'
  | 'timeout'

export interface ChangedPixels {
  readonly count: number
  /** Around them, in px from the picture's corner. */
  readonly bounds: Rect
  /** The largest change in any channel, from 1 to 255. */
  readonly levels: number
}

/** A component under changed pixels, or one whose line of a tree changed. */
export interface Suspect {
  readonly type: string
  readonly id?: string
  readonly text?: string
  /** `file:line:column`, with the file as a path from the project's root. */
  readonly source?: string
  /** That line of the source, trimmed. */
  readonly code?: string
  /** In px from the picture's corner. A tree has none. */
  readonly bounds?: Rect
  /** How many of the changed pixels are put down to it. */
  readonly pixels?: number
}

interface Both<T> {
  readonly expected: T
  readonly actual: T
}

export type Role = 'expected' | 'actual' | 'difference'

export interface Outcome {
  /** The version of this record's shape. */
  readonly format: 1
  /** Names the case's files in the results folder. It follows from `golden`, so it is the same in every shard. */
  readonly id: string
  /** The golden's path in its folder, without the extension. */
  readonly name: string
  readonly kind: GoldenKind
  /** The golden's path from the project's root, with `/`. It starts with `../` when the golden lies outside. */
  readonly golden: string
  /** The scene or the test file, from the project's root. */
  readonly source?: string
  /** The test's name, if it has one of its own. */
  readonly test?: string
  readonly status: Status
  /** Why it failed, or why an update wrote it. */
  readonly reason?: Reason
  /** Sentences that name the golden and the fault. Empty for a pass. */
  readonly message: string
  /** For an animation, the first time that differs, in ms. `changed` and `components` are those of that frame. */
  readonly timeMs?: number
  readonly changed?: ChangedPixels
  /** In px, when they differ. */
  readonly size?: Both<Size>
  /** For an animation that failed. */
  readonly animation?: {
    readonly fps: number
    readonly lengthMs: Both<number>
    /** Of the frames that both have. */
    readonly frames: number
    readonly changedFrames: number
  }
  /** Most changed first. */
  readonly components: readonly Suspect[]
  /** A sentence for each version that differs from when a golden that now fails was written. */
  readonly notes: readonly string[]
  /**
   * What a failure left, as paths from the results folder with `/`: PNGs for a still, APNGs for an animation, and for
   * a tree text, the difference being a unified diff. Only `actual` is there without a readable golden, and there is
   * no difference for a change of size.
   */
  readonly files: { readonly [R in Role]?: string }
  /** Real time spent. */
  readonly elapsedMs: number
}
