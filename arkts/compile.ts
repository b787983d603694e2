import { addGuards, guardedFunction } from './guard.ts'
import { hideRequire } from './imports.ts'
import { compilerOptions, parse } from './parse.ts'
import { collectReusableStyles } from './reusable-styles.ts'
import { IMPORT, RUNTIME } from './syntax.ts'
import { arkTsTransformer } from './transform.ts'
import { type TS, ts, withTypeScript } from './typescript.ts'
import { type Problem, Unit } from './unit.ts'
import type { Vocabulary } from './vocabulary.ts'

/** Plain data, so that it can be cached. */
export interface Compiled {
  /**
   * A script whose value is a `ModuleFunction`; empty if a problem is an error.
   * Its first line is a header that `mappings` does not count.
   */
  readonly code: string
  /** The `mappings` of a version 3 source map. */
  readonly mappings: string
  readonly problems: readonly Problem[]
}

/** After the first few, syntax errors are mostly echoes. */
const MAX_SYNTAX_ERRORS = 3

/** Compiles one `.ets`, `.ts` or `.js` file on its own. It strips types without checking them. */
export function compile(file: string, source: string, vocabulary: Vocabulary): Compiled {
  return withTypeScript(file, () => translate(file, source, vocabulary))
}

function translate(file: string, source: string, vocabulary: Vocabulary): Compiled {
  const options = compilerOptions(vocabulary)
  const unit = new Unit(parse(file, source, options), vocabulary)
  // A misplaced @Extend is a syntax error too, but its own rule explains it better.
  const styles = collectReusableStyles(unit)
  if (!unit.failed) {
    for (const { start, messageText } of unit.file.parseDiagnostics.slice(0, MAX_SYNTAX_ERRORS)) {
      const chained = source[start] === '.' && source.slice(0, start).trimEnd().endsWith('}')
      const hint = chained ? ' A custom component that is given children cannot take attributes.' : ''
      unit.error(start, 'syntax', ts.flattenDiagnosticMessageText(messageText, ' ') + hint)
    }
  }
  const output = unit.failed
    ? undefined
    : emit(unit.file, options, { before: [arkTsTransformer(unit, styles)], after: [hideRequire, addGuards] })
  const problems = unit.problems.sort((a, b) => a.line - b.line || a.column - b.column)
  if (!output || unit.failed) return { code: '', mappings: '', problems }
  return {
    code: guardedFunction(`exports, ${IMPORT}, ${RUNTIME}`, output.code),
    mappings: output.mappings,
    problems,
  }
}

function emit(
  file: TS.SourceFile,
  options: TS.CompilerOptions,
  transformers: TS.CustomTransformers,
): Omit<Compiled, 'problems'> {
  let code = ''
  let mappings = ''
  const program = ts.createProgram([file.fileName], options, {
    getSourceFile: (name) => (name === file.fileName ? file : undefined),
    fileExists: (name) => name === file.fileName,
    readFile: () => undefined,
    writeFile: (name, text) => {
      if (name.endsWith('.map')) mappings = JSON.parse(text).mappings
      else code = text.slice(0, text.lastIndexOf('//# sourceMappingURL='))
    },
    getDefaultLibFileName: () => 'lib.d.ts',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => '',
    getNewLine: () => '\n',
  })
  program.emit(file, undefined, undefined, false, transformers)
  return { code, mappings }
}
