/** What tags and their attributes mean, as the declarations of a browser's own style sheet. */
import type { Declaration } from './css.ts'

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '))

/** Their text is not the document's. */
export const HIDDEN_TAGS: ReadonlySet<string> = setOf('head iframe noembed noframes noscript script style title')

/** Each stands on lines of its own. */
export const BLOCK_TAGS: ReadonlySet<string> = setOf(
  'address article aside blockquote body caption center dd div dl dt figcaption figure footer h1 h2 h3 h4 h5 h6 ' +
    'header hr html li main nav ol p pre section table td th tr ul',
)

const BOLD: Declaration = ['font-weight', 'bold']
const ITALIC: Declaration = ['font-style', 'italic']
const UNDERLINE: Declaration = ['text-decoration-line', 'underline']
const STRUCK: Declaration = ['text-decoration-line', 'line-through']

const TAG_STYLES = new Map<string, Declaration>([
  ['b', BOLD],
  ['strong', BOLD],
  ['i', ITALIC],
  ['em', ITALIC],
  ['u', UNDERLINE],
  ['ins', UNDERLINE],
  ['s', STRUCK],
  ['del', STRUCK],
  ['strike', STRUCK],
  ['center', ['text-align', 'center']],
  ['pre', ['white-space', 'pre']],
])

const ATTRIBUTE_PROPERTIES = new Map([
  ['align', 'text-align'],
  ['color', 'color'],
  ['face', 'font-family'],
  ['width', 'width'],
  ['height', 'height'],
])

/** The `style` attribute overrides these. */
export function impliedDeclarations(tag: string, attributes: ReadonlyMap<string, string>): Declaration[] {
  const own = TAG_STYLES.get(tag)
  const declarations = own ? [own] : []
  for (const [name, value] of attributes) {
    const property = ATTRIBUTE_PROPERTIES.get(name)
    if (property) declarations.push([property, value.trim()])
  }
  return declarations
}
