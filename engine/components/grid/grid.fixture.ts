import { allNodes, type TestPage } from '../../page/page.fixture.ts'

/** `count` GridItems, each with the id `i<index>` and the attributes in `chain`, where `i` is the index. */
export function items(count: number, chain = ''): string {
  return `ForEach(Array.from({ length: ${count} }, (_: undefined, i: number) => i), (i: number) => { GridItem().id('i' + i)${chain} })`
}

/** The GridItems that are laid out, in order, as `x,y widthxheight`. */
export function shown(page: TestPage): string[] {
  return allNodes(page.tree())
    .filter(({ type, rect }) => type === 'GridItem' && rect.width + rect.height > 0)
    .map(({ rect }) => `${rect.x},${rect.y} ${rect.width}x${rect.height}`)
}
