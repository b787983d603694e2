/** What report.html holds for its script. Both sides import these types, so this file imports nothing. */

export type PictureRole = 'expected' | 'actual' | 'difference'

export interface Area {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

export interface PagePicture {
  /** Relative to the report, escaped as a URL. */
  readonly url: string
  /** The id of the element that holds the file as base64, unless it is only beside the report. */
  readonly embedded?: string | undefined
}

export interface PageComponent {
  readonly label: string
  readonly source?: string | undefined
  /** The text of that source line. */
  readonly code?: string | undefined
  /** How many of the changed pixels are put down to it. */
  readonly pixels?: number | undefined
}

/** `gap` stands for lines that are left out, and its text says how many. */
export interface DiffLine {
  readonly kind: 'same' | 'removed' | 'added' | 'gap'
  readonly text: string
  readonly expectedLine?: number
  readonly actualLine?: number
}

export interface PageFailure {
  readonly id: string
  readonly name: string
  readonly kind: string
  readonly reason: string
  readonly message: string
  /** Labelled facts, such as the golden's path and the test's name. */
  readonly facts: readonly (readonly [label: string, value: string])[]
  readonly notes: readonly string[]
  readonly components: readonly PageComponent[]
  readonly approval: { readonly command: string } | { readonly obstacle: string }
  readonly pictures: { readonly [R in PictureRole]?: PagePicture }
  /** Around the changed pixels, in px. */
  readonly bounds?: Area | undefined
  readonly firstDifferenceMs?: number | undefined
  readonly diff?: readonly DiffLine[] | undefined
}

export interface PageSummary {
  readonly counts: readonly (readonly [label: string, count: number])[]
  readonly notes: readonly string[]
  readonly approveAll?: string | undefined
}
