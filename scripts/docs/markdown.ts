import { existsSync, readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import GithubSlugger from 'github-slugger'
import { marked, type Token } from 'marked'

export interface Block {
  /** `file:line`, or the command whose help it is from. */
  readonly place: string
  readonly language: string
  readonly code: string
  /** The reason in a `<!-- not run: reason -->` just before it. */
  readonly notRun?: string
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = []
  marked.walkTokens(marked.lexer(source), (token) => void tokens.push(token))
  return tokens.filter(({ type }) => type !== 'space')
}

export function blocksOf(name: string, source: string): Block[] {
  let from = 0
  return tokensOf(source).flatMap((token, index, tokens) => {
    if (token.type !== 'code') return []
    // Inside a list the block has lost its indent, so only its first line can be searched for.
    const start = source.indexOf(token.raw.split('\n', 1)[0] as string, from)
    from = start + token.raw.length
    const notRun = /^<!-- not run: (.+) -->/.exec(tokens[index - 1]?.raw ?? '')?.[1]
    const place = `${name}:${source.slice(0, start).split('\n').length}`
    return [{ place, language: token.lang ?? '', code: token.text, notRun }]
  })
}

function anchorsOf(file: string): string[] {
  const slugger = new GithubSlugger()
  return tokensOf(readFileSync(file, 'utf8')).flatMap((token) =>
    token.type === 'heading' ? [slugger.slug(token.text)] : [],
  )
}

function targetsOf(token: Token): string[] {
  if (token.type === 'link' || token.type === 'image') return [token.href]
  if (token.type !== 'html') return []
  return [...token.raw.matchAll(/\b(?:src|href)="([^"]*)"/g)].map(([, target]) => target as string)
}

/** The relative links of a page that lead to no file, or to no heading in it. */
export function brokenLinks(file: string): string[] {
  return tokensOf(readFileSync(file, 'utf8'))
    .flatMap(targetsOf)
    .filter((target) => {
      if (/^[a-z]+:/.test(target)) return false
      const [path, anchor] = target.split('#').map(decodeURIComponent)
      const linked = path ? resolve(dirname(file), path) : file
      return !existsSync(linked) || (anchor !== undefined && !anchorsOf(linked).includes(anchor))
    })
}
