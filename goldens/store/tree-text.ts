/** A tree golden: one line that marks it as ours, then the tree. */
import { refuseLfsPointer } from '../png/chunks.ts'

const HEADER = /^# arkshot tree, format (\d+)(?:; (.*))?(?:\n|$)/

export interface TreeText {
  readonly record: { readonly format: number; readonly versions: Readonly<Record<string, string>> } | undefined
  readonly body: string
}

export function formatTreeText(body: string, versions: Readonly<Record<string, string>>): string {
  const list = Object.entries(versions).map(([name, version]) => `${name} ${version}`)
  return `# arkshot tree, format 1; ${list.join(', ')}\n${body}`
}

/** Forgives what Git and editors do to text: a BOM, CRLF, and the last newline. Throws `Unreadable`. */
export function parseTreeText(stored: string): TreeText {
  const text = `${stored.replace(/^\uFEFF/, '').trimEnd()}\n`.replace(/\r+\n/g, '\n')
  refuseLfsPointer(text)
  const [header = '', format, list] = HEADER.exec(text) ?? []
  const versions = Object.fromEntries(list?.split(', ').map((entry) => entry.split(' ')) ?? [])
  return { record: header ? { format: Number(format), versions } : undefined, body: text.slice(header.length) }
}
