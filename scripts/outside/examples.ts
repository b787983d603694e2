interface Example {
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

/** The code blocks that begin with a comment that names their file, which an example may import: name and source. */
export function modulesIn(markdown: string): [string, string][] {
  return [...markdown.matchAll(CODE_BLOCK)].flatMap(([, source = '']): [string, string][] => {
    const name = /^\s*\/\/\s*(\w+\.e?ts)\b/.exec(source)?.[1]
    return name && name !== 'xxx.ets' ? [[name, source]] : []
  })
}
