import type { Diagnostic } from '../../index.ts'

/** Messages that name a file or a resource of one page are counted together. */
function causeOf({ code, message }: Diagnostic): string {
  const [line = ''] = message.split('\n')
  const general = /^(unsupported-|exception|crash)/.test(code) ? line : line.replace(/'[^']*'/g, '…')
  return `[${code}] ${general.replace(/ is not supported yet.*| Did you mean.*/, '').slice(0, 160)}`
}

/** One line for each cause, with the number of pages that have it and the first of them; the commonest first. */
export function rankCauses(pages: readonly { name: string; diagnostics: readonly Diagnostic[] }[]): string[] {
  const causes = new Map<string, string[]>()
  for (const { name, diagnostics } of pages) {
    for (const cause of new Set(diagnostics.map(causeOf))) causes.set(cause, [...(causes.get(cause) ?? []), name])
  }
  return [...causes]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([cause, names]) => `${String(names.length).padStart(4)}  ${cause}  (${names[0]})`)
}

export function share(count: number, total: number): string {
  return `${count} of ${total} (${((100 * count) / Math.max(1, total)).toFixed(1)}%)`
}
