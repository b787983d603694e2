import { colorAt, entry, openSource, type TestPage } from '../../page/page.fixture.ts'

export const [RED, GREEN, BLUE, BLACK, WHITE] = ['#FFFF0000', '#FF00FF00', '#FF0000FF', '#FF000000', '#FFFFFFFF']

const IMPORTS = `import { LengthMetricsUnit } from '@kit.ArkUI'
import { drawing } from '@kit.ArkGraphics2D'
`

/** Runs `code` in the `onReady` of a Canvas of 50 x 50 vp at density 2, with its context as `c`. */
export function drawn(
  code: string,
  context = 'new CanvasRenderingContext2D(new RenderingContextSettings(true))',
): Promise<TestPage> {
  const ui = `Canvas(this.c).onReady(() => { const c = this.c; ${code} })`
  return openSource(IMPORTS + entry(ui, `c = ${context}`), { size: { width: 50, height: 50 }, density: 2 })
}

/** The colours along the diagonal, at each of these px. */
export async function diagonal(page: TestPage, ...places: number[]): Promise<string[]> {
  const colors: string[] = []
  for (const at of places) colors.push(await colorAt(page, at, at))
  return colors
}
