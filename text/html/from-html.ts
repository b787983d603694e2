/** HTML as a styled string's content. */
import { createRequire } from 'node:module'
import type * as Parse5 from 'parse5'
import type { Content } from '../styled/content.ts'
import type { StyledHost } from '../styled/host.ts'
import { type Cascade, cascade, fontSizeIn } from './cascade.ts'
import { type Declaration, declarationsOf } from './css.ts'
import { Flow } from './flow.ts'
import { attachmentOf } from './image.ts'
import { FONT_PROPERTIES } from './keywords.ts'
import { BLOCK_TAGS, HIDDEN_TAGS, impliedDeclarations } from './tags.ts'

type Node = Parse5.DefaultTreeAdapterTypes.ChildNode
type Element = Parse5.DefaultTreeAdapterTypes.Element

/** A byte order mark, and the header that Windows puts before HTML on the clipboard. */
const PREAMBLE = /^\ufeff?(?:Version:[\d.]+\r?\nStartHTML:.*\r?\n(?:\w+:.*\r?\n)*)?/

let parser: typeof Parse5 | undefined

/**
 * A span as `toHtml` writes it, here or on a device. Its white space is all the text's own, and the line feed that ends its
 * paragraph was part of it.
 */
function isExported(tag: string, declarations: readonly Declaration[]): boolean {
  return tag === 'span' && FONT_PROPERTIES.every((name, index) => declarations[index]?.[0] === name)
}

class Reader {
  readonly flow: Flow
  /** What is left to do, last first. A stack of our own, since documents nest deeper than calls can. */
  private readonly steps: (() => void)[] = []
  /** The latest span that `toHtml` wrote, and where it ended. */
  private exported: { readonly style: Cascade; readonly end: number } | undefined

  constructor(host: StyledHost) {
    this.flow = new Flow(host)
  }

  read(nodes: readonly Node[]): void {
    this.queue(nodes, {})
    while (this.steps.length > 0) this.steps.pop()?.()
  }

  private get offset(): number {
    return this.flow.content.text.length
  }

  private queue(nodes: readonly Node[], style: Cascade): void {
    for (const node of nodes.toReversed()) this.steps.push(() => this.node(node, style))
  }

  private node(node: Node, style: Cascade): void {
    if ('tagName' in node) this.element(node, style)
    else if ('value' in node && style.preformatted) this.flow.text(node.value, style)
    else if ('value' in node) this.flow.sourceText(node.value, style)
  }

  private element({ tagName, attrs, childNodes }: Element, parent: Cascade): void {
    const attributes = new Map(attrs.map(({ name, value }) => [name, value]))
    const own = declarationsOf(attributes.get('style') ?? '')
    const declarations = [...impliedDeclarations(tagName, attributes), ...own]
    const display = declarations.findLast(([name]) => name === 'display')?.[1]
    if (HIDDEN_TAGS.has(tagName) || display?.toLowerCase() === 'none') return
    if (tagName === 'img') {
      const src = attributes.get('src')
      if (src) this.flow.image(attachmentOf(src, declarations, fontSizeIn(parent)), parent)
      return
    }
    let style = cascade(parent, declarations, BLOCK_TAGS.has(tagName))
    if (tagName === 'a' && attributes.has('href')) style = { ...style, url: attributes.get('href') }
    if (tagName === 'br') this.flow.text('\n', style)
    if (BLOCK_TAGS.has(tagName)) this.block(tagName, style, parent)
    if (isExported(tagName, own)) {
      style = { ...style, preformatted: true }
      this.steps.push(() => {
        this.exported = { style, end: this.offset }
      })
    }
    this.queue(childNodes, style)
  }

  /** Opens a block, and arranges for it to close after its children. */
  private block(tag: string, style: Cascade, parent: Cascade): void {
    this.flow.edgeOfBlock(parent)
    if (tag !== 'p') {
      this.steps.push(() => this.flow.edgeOfBlock(style))
      return
    }
    const start = this.flow.startParagraph()
    this.steps.push(() =>
      this.flow.endParagraph(start, this.exported?.end === this.offset ? this.exported.style : style),
    )
  }
}

/** Any string is HTML: the parser repairs what is malformed as a browser does. */
export function contentOfHtml(html: string, host: StyledHost): Content {
  parser ??= createRequire(import.meta.url)('parse5') as typeof Parse5
  const reader = new Reader(host)
  reader.read(parser.parse(html.replace(PREAMBLE, '')).childNodes)
  return reader.flow.content
}
