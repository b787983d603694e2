/** What passes between a run and its processes. All of it is plain data. */
import type { Survey } from '../../engine/index.ts'
import type { Outcome } from '../outcome.ts'
import type { VerifyRequest } from '../request.ts'
import type { ConfigOptions } from './config.ts'

export interface SurveyJob {
  readonly job: 'survey'
  readonly file: string
  readonly limits?: ConfigOptions['limits']
}

/** One golden. */
export interface CheckJob {
  readonly job: 'check'
  readonly file: string
  readonly struct?: string | undefined
  /** Whether the struct's `@Preview` has options, which lie between `options` and `overrides`. */
  readonly preview: boolean
  readonly options: ConfigOptions
  readonly overrides: ConfigOptions
  readonly steps: readonly string[]
  readonly at?: number | undefined
  readonly request: Omit<VerifyRequest, 'steps'>
  /** Why the file could not be surveyed. Such a job fails without being tried. */
  readonly fault?: string | undefined
}

export interface Checked {
  readonly outcome: Outcome
  /** The page's warnings and console, in order. */
  readonly log: readonly string[]
  /** The files that the page read. */
  readonly read: readonly string[]
}

export type Job = SurveyJob | CheckJob

export type Answer<J extends Job = Job> = J extends SurveyJob ? Survey | { readonly fault: string } : Checked

export interface Message {
  /** Undefined in the first message, which says that the process is ready. */
  readonly answer?: Answer | undefined
  readonly residentBytes: number
}
