import { SourceMap } from 'node:module'
import type { Compiled } from './compile.ts'

const decoded = new WeakMap<Compiled, SourceMap>()

/** The place in the source for a place in `compiled.code`. All count from 1. */
export function originalPosition(
  compiled: Compiled,
  line: number,
  column: number,
): { line: number; column: number } | undefined {
  let map = decoded.get(compiled)
  if (!map) {
    const { mappings } = compiled
    map = new SourceMap({
      version: 3,
      file: '',
      sourceRoot: '',
      sources: [''],
      sourcesContent: [],
      names: [],
      mappings,
    })
    decoded.set(compiled, map)
  }
  const entry = map.findEntry(line - 2, column - 1)
  return 'originalLine' in entry ? { line: entry.originalLine + 1, column: entry.originalColumn + 1 } : undefined
}
