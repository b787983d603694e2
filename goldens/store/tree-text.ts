/** A tree golden: one line of provenance, then the tree. */
import { refuseLfsPointer } from '../png/chunks.ts'
import type { Provenance } from './provenance.ts'

const HEADER = /^# arkshot tree; format (\d+); writer (\w+); (.*)\n/

interface TreeText {
  readonly provenance: Provenance | undefined
  readonly body: string
}

export function formatTreeText(body: string, { format, writer, versions }: Provenance): string {
  const list = Object.entries(versions).map(([name, version]) => `${name} ${version}`)
  return `# arkshot tree; format ${format}; writer ${writer}; ${list.join(', ')}\n${body}`
}

/** Forgives what Git and editors do to text: a BOM, CRLF, and the last newline. Throws `Unreadable`. */
export function parseTreeText(stored: string): TreeText {
  const text = `${stored.replace(/^\uFEFF/, '').trimEnd()}\n`.replace(/\r+\n/g, '\n')
  refuseLfsPointer(text)
  const [, format, writer, list = ''] = HEADER.exec(text) ?? []
  const versions = Object.fromEntries(list.split(', ').map((entry) => entry.split(' ')))
  return {
    provenance: writer === undefined ? undefined : { format: Number(format), writer, versions },
    body: text.replace(/^#.*\n/, ''),
  }
}
