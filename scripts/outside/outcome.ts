/** Renders one page and judges the result. */
import { type Bitmap, type Diagnostic, open, PageError, type SceneOptions, type TreeNode } from '../../index.ts'
import { isAboutService } from './services.ts'

export const VERDICTS = ['clean', 'drawn with warnings', 'blank', 'failed'] as const
export type Verdict = (typeof VERDICTS)[number]

export interface Outcome {
  readonly verdict: Verdict
  /** The warnings, and the errors of a page that failed. */
  readonly diagnostics: readonly Diagnostic[]
  readonly png?: Buffer
}

/** A step in one channel, of 255, that is an edge rather than a gradient. */
const EDGE = 8
/** A flat rectangle has one corner pixel; a letter has dozens. */
const LEAST_CORNERS = 12

function placeholdersIn(node: TreeNode, warnings: readonly Diagnostic[]): TreeNode['rect'][] {
  const stands = warnings.some(({ code, message, location }) =>
    code === 'unsupported-component'
      ? message.startsWith(`${node.type} `)
      : node.type === 'Image' && code === 'network-file' && node.source?.includes(`:${location?.line}:`),
  )
  return stands ? [node.rect] : node.children.flatMap((child) => placeholdersIn(child, warnings))
}

/** Whether anything but flat boxes and gradients shows outside `holes`: pixels with an edge both above and beside. */
function hasContent({ width, height, data }: Bitmap, holes: readonly TreeNode['rect'][], density: number): boolean {
  const differs = (a: number, b: number): boolean =>
    [0, 1, 2].some((channel) => Math.abs((data[4 * a + channel] ?? 0) - (data[4 * b + channel] ?? 0)) > EDGE)
  const inHole = (x: number, y: number): boolean =>
    holes.some((r) => x >= r.x - 1 && y >= r.y - 1 && x <= r.x + r.width + 1 && y <= r.y + r.height + 1)
  let corners = 0
  for (let y = 1; y < height; y++) {
    for (let x = 1; x < width; x++) {
      const at = y * width + x
      if (!differs(at, at - 1) || !differs(at, at - width) || inHole(x / density, y / density)) continue
      if (++corners >= LEAST_CORNERS) return true
    }
  }
  return false
}

/** The still that `arkshot render` would take. */
export async function outcomeOf(scene: string, options: SceneOptions = {}): Promise<Outcome> {
  const { density = 1 } = options
  const diagnostics: Diagnostic[] = []
  try {
    const page = await open(scene, { ...options, density, onWarning: (each) => diagnostics.push(each), onConsole() {} })
    try {
      await page.settle()
      const png = await page.png()
      const drawn = hasContent(await page.pixels(), placeholdersIn(page.tree(), diagnostics), density)
      const verdict = !drawn ? 'blank' : diagnostics.every(isAboutService) ? 'clean' : 'drawn with warnings'
      return { verdict, diagnostics: [...diagnostics], png }
    } finally {
      await page.close()
    }
  } catch (error) {
    const crash: Diagnostic = { severity: 'error', code: 'crash', message: String(error) }
    return {
      verdict: 'failed',
      diagnostics: [...diagnostics, ...(error instanceof PageError ? error.diagnostics : [crash])],
    }
  }
}
