export interface Example {
  readonly source: string
  /** The path of its screenshot, from the page's folder. */
  readonly figure: string | undefined
}

const CODE_BLOCK = /^[ \t]*```.*\r?\n([\s\S]*?)^[ \t]*```/gm
const FIGURE = /!\[[^\]]*\]\(([^)\s]+)|<img[^>]*\ssrc="([^"]+)"/

/** The code blocks of a Markdown page that have an `@Entry`, each with the first figure before the next of them. */
export function examplesIn(markdown: string): Example[] {
  const blocks = [...markdown.matchAll(CODE_BLOCK)].filter(([, code = '']) => /^\s*@Entry\b/m.test(code))
  return blocks.map(({ 0: whole, 1: source = '', index }, at) => {
    const [, linked, tagged] = FIGURE.exec(markdown.slice(index + whole.length, blocks[at + 1]?.index)) ?? []
    return { source, figure: linked ?? tagged }
  })
}
