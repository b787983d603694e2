import { readFileSync } from 'node:fs'
import { didYouMean, type Point, pageError, writeFileAtomic } from '../../core/index.ts'
import { formatTree, type TreeNode } from '../../engine/index.ts'
import { MAX_SUSPECTS, suspectFrom } from '../compare/suspects.ts'
import { formatTreeText, parseTreeText } from '../store/tree-text.ts'
import { type Check, type Fault, reading } from './check.ts'

/** A diff takes time by the square of its length; past this many lines it shows the one text and then the other. */
const MAX_EDITS = 2000
const LINES_IN_MESSAGE = 30

function flatten(node: TreeNode): TreeNode[] {
  return [node, ...node.children.flatMap(flatten)]
}

function findNode(root: TreeNode, target: string): TreeNode {
  const nodes = flatten(root).filter(({ id }) => id !== undefined)
  const node = nodes.find(({ id }) => `#${id}` === target)
  if (node) return node
  const known = nodes.map(({ id }) => `#${id}`)
  throw pageError('target-not-found', `No component has the id '${target.slice(1)}'.${didYouMean(target, known)}`)
}

/** Without source lines, which every edit above a component moves, and measured from `origin`. */
function portable({ source: _, rect, children, ...node }: TreeNode, origin: Point): TreeNode {
  const [x = 0, y = 0] = [rect.x - origin.x, rect.y - origin.y].map((vp) => Math.round(vp * 1000) / 1000)
  return { ...node, rect: { ...rect, x, y }, children: children.map((child) => portable(child, origin)) }
}

/** A unified diff, and the indexes of the lines of `actual` that are new. */
async function diffLines(expected: string, actual: string): Promise<{ lines: string[]; added: number[] }> {
  const { structuredPatch } = await import('diff')
  const [before, after] = [expected, actual].map((text) => text.trimEnd().split('\n')) as [string[], string[]]
  const patch = structuredPatch('', '', expected, actual, '', '', { context: 2, maxEditLength: MAX_EDITS })
  const hunks = patch?.hunks ?? [
    {
      ...{ oldStart: 1, oldLines: before.length, newStart: 1, newLines: after.length },
      lines: [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)],
    },
  ]
  return {
    lines: hunks.flatMap((it) => [`@@ -${it.oldStart},${it.oldLines} +${it.newStart},${it.newLines} @@`, ...it.lines]),
    added: hunks.flatMap(({ newStart, lines }) =>
      lines.filter((line) => line[0] !== '-').flatMap((line, at) => (line[0] === '+' ? newStart - 1 + at : [])),
    ),
  }
}

export async function checkTree(check: Check): Promise<Fault | undefined> {
  const { page, request, root, golden, evidence } = check
  const top = request.node === undefined ? page.tree() : findNode(page.tree(), request.node)
  const actual = formatTree(portable(top, request.node === undefined ? { x: 0, y: 0 } : top.rect))
  const { value: stored, fault } = reading(golden, () => parseTreeText(readFileSync(golden, 'utf8')))
  if (stored?.body === actual) return undefined
  writeFileAtomic(evidence.actual, formatTreeText(actual, check.provenance()))
  if (fault) return fault
  const { lines, added } = await diffLines(stored.body, actual)
  writeFileAtomic(evidence.difference, `${['--- expected', '+++ actual', ...lines].join('\n')}\n`)
  const nodes = flatten(top)
  const more = lines.length - LINES_IN_MESSAGE
  return {
    reason: 'tree',
    problem: 'does not match: the tree changed',
    detail: [...lines.slice(0, LINES_IN_MESSAGE), ...(more > 0 ? [`… and ${more} more lines`] : [])].join('\n'),
    components: added.slice(0, MAX_SUSPECTS).flatMap((at) => (nodes[at] ? suspectFrom(nodes[at], root) : [])),
    hasDifference: true,
    provenance: stored.provenance,
  }
}
