import type { Rect } from '../core/index.ts'
import type { RecordOptions } from '../engine/index.ts'
import type { GoldenKind } from './outcome.ts'
import type { Writer } from './store/provenance.ts'

export interface Tolerance {
  /** A pixel is unchanged while no channel, alpha included, has moved by more than this many of 255 levels. */
  readonly levels?: number | undefined
  /** This many pixels may change; in an animation, in each frame. */
  readonly pixels?: number | undefined
}

/** A rectangle in vp from the window's corner, or `'#id'`: every component with that id, wherever it is at the time. */
export type Mask = Rect | string

export interface CompareOptions {
  readonly tolerance?: Tolerance | undefined
  /** Parts of the picture that are not compared. */
  readonly masks?: readonly Mask[] | undefined
}

/** What is checked. `steps`, `duration` and `fps` are for an animation; a still or a tree is the page as it is now. */
export interface Subject extends CompareOptions, Pick<RecordOptions, 'steps' | 'duration' | 'fps'> {
  /** `still` by default. */
  readonly kind?: GoldenKind | undefined
  /** `'#id'`: only this component. An animation keeps to where the component is when it starts. */
  readonly node?: string | undefined
}

/** Which golden a case has, and where its record goes. Relative paths start at the working folder. */
export interface Case {
  /** The golden's path in `goldens`, with `/` between parts and no extension. */
  readonly name: string
  readonly kind?: GoldenKind | undefined
  /** The folder of goldens. */
  readonly goldens: string
  /** The results folder. */
  readonly results: string
  /** The project's root, from which records give paths. By default the working folder. */
  readonly root?: string | undefined
  /** The scene or the test file. */
  readonly source?: string | undefined
  readonly test?: string | undefined
}

export interface VerifyRequest extends Case, Subject {
  /** `cli` by default. */
  readonly writer?: Writer | undefined
  /** Writes a golden that is missing or does not match, in place of failing. */
  readonly update?: boolean | undefined
}
