/** report.html: the viewer, and the failures as inert data for it. No text of a case is ever written as markup. */
import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import type { Outcome } from '../outcome.ts'
import { evidencePath, ROLES, readRecords } from '../store/results.ts'
import { evidenceFile } from './evidence.ts'
import type { PageFailure, PagePicture, PageSummary } from './page-data.ts'
import { approveCommand, pageFailure } from './page-failure.ts'
import type { RunFacts } from './run-facts.ts'
import type { Counts } from './totals.ts'
import { viewerAssets } from './viewer-assets.ts'

/** Base64 makes this 32 MiB, which a browser still opens at once. */
export const MAX_EMBEDDED_BYTES = 24 * 2 ** 20
const MAX_OBSOLETE_NAMED = 10

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`
}

/** Without `<`, nothing in it can end the element or open a comment. */
function dataElement(name: string, data: PageFailure | PageSummary): string {
  return `<script type="application/json" class="${name}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>\n`
}

function pictureFiles(folder: string, outcome: Outcome): { role: (typeof ROLES)[number]; file: string }[] {
  return ROLES.flatMap((role) => {
    const file = outcome.kind !== 'tree' && evidenceFile(folder, outcome, role)
    return file ? [{ role, file }] : []
  })
}

function runNotes({ shards, obsolete, notes }: RunFacts): string[] {
  const all = [...notes]
  const [only] = shards
  if (only && shards.length === 1 && only.count > 1) all.push(`This is shard ${only.index} of ${only.count}.`)
  if (obsolete.length > 0) {
    const more = obsolete.length > MAX_OBSOLETE_NAMED ? ', and more: see results.json' : ''
    all.push(`No case uses ${obsolete.slice(0, MAX_OBSOLETE_NAMED).join(', ')}${more}.`)
  }
  return all
}

/** A failure's pictures are embedded all or none, while they fit in `maxEmbeddedBytes`. */
export function* reportHtml(
  folder: string,
  counts: Counts,
  facts: RunFacts,
  maxEmbeddedBytes: number,
): Generator<string> {
  const { script, style } = viewerAssets()
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(style)}`,
    // For the pictures that are left beside the report. Not every browser takes a local file for 'self'.
    "img-src 'self' file: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ]
  yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${counts.failed} failed · arkshot</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report needs scripts. Download it if your CI server blocks them, or read results.json.</noscript>
`
  let room = maxEmbeddedBytes
  let [embeddedFiles, leftBeside] = [0, 0]
  let approvable = false
  for (const outcome of readRecords(folder)) {
    if (outcome.status !== 'failed') continue
    const files = pictureFiles(folder, outcome)
    const bytes = files.reduce((sum, { file }) => sum + statSync(file).size, 0)
    const fits = bytes <= room
    if (fits) room -= bytes
    else leftBeside++
    const pictures: Record<string, PagePicture> = {}
    for (const { role, file } of files) {
      const embedded = fits ? `picture-${embeddedFiles++}` : undefined
      pictures[role] = { url: evidencePath(outcome, role).split('/').map(encodeURIComponent).join('/'), embedded }
      if (embedded) yield `<script type="text/plain" id="${embedded}">${readFileSync(file, 'base64')}</script>\n`
    }
    const failure = pageFailure(folder, outcome, pictures)
    approvable ||= 'command' in failure.approval
    yield dataElement('failure', failure)
  }
  const notes = runNotes(facts)
  if (leftBeside > 0) {
    const whose = `${leftBeside} ${leftBeside === 1 ? 'failure' : 'failures'}`
    notes.push(`To keep this file small, the pictures of ${whose} are not in it: keep the folder files/ beside it.`)
  }
  yield dataElement('summary', {
    counts: (['failed', 'passed', 'written', 'updated'] as const).flatMap((status) =>
      counts[status] > 0 ? [[status, counts[status]] as const] : [],
    ),
    notes,
    approveAll: approvable ? approveCommand(folder) : undefined,
  })
  yield `<script>${script}</script>\n</body>\n</html>\n`
}
