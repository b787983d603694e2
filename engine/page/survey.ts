/** What a source file has to show, for those who look for scenes. */
import { extname } from 'node:path'
import type { Limits } from '../../core/index.ts'
import { outlineOf } from '../project/compiled-module.ts'
import { mentions, readText } from '../project/read-text.ts'

export interface FoundScene {
  /** The name of a `@Preview` that is not also the `@Entry`. */
  readonly struct?: string | undefined
  /** Its `@Preview` has arguments, which `withPreviewOptions` reads. */
  readonly previewOptions: boolean
}

export interface Survey {
  readonly scenes: readonly FoundScene[]
  /** Whether the file has syntax errors, which may hide some of its scenes. */
  readonly broken: boolean
}

const NOTHING: Survey = { scenes: [], broken: false }
const WHOLE_FILE: FoundScene = { previewOptions: false }

/** A module that imports one of these drives arkshot, and is no scene. */
const HOST_NAMES = ['open', 'defineConfig']

/**
 * Reads a file without running it. Most files are ruled out by their bytes, without the parser, and those may be of
 * any size and need not be text.
 */
export function surveyFile(file: string, limits: Limits): Survey {
  const isEts = extname(file).toLowerCase() === '.ets'
  if (!mentions(file, isEts ? ['@Entry', '@Preview'] : ['arkshot'])) return NOTHING
  // A guess at the encoding is told when the page is opened.
  const source = readText(file, { limits, onGuess() {} })
  return isEts ? surveyPage(file, source) : surveyScene(file, source)
}

function surveyPage(file: string, source: string): Survey {
  const { structs, broken } = outlineOf(file, source)
  const entries = structs.filter(({ entry }) => entry)
  const scenes = structs
    .filter((struct) => struct === entries[0] || (struct.preview && !struct.entry))
    // A page is not opened by name, so that a second @Entry is the error that it is elsewhere.
    .map(({ name, entry, previewOptions }) => ({ struct: entry ? undefined : name, previewOptions }))
  // A page that cannot be parsed has to fail, not to drop out of the run.
  const lost = broken && scenes.length === 0 && /^\s*@(Entry|Preview)\b/m.test(source)
  return { scenes: lost ? [WHOLE_FILE] : scenes, broken }
}

function surveyScene(file: string, source: string): Survey {
  const { imports, defaultExport, broken } = outlineOf(file, source)
  const own = imports.filter(({ specifier }) => specifier === 'arkshot')
  const drives = own.some(({ names }) => names.some((name) => HOST_NAMES.includes(name)))
  const shown = defaultExport || (broken && source.includes('export default'))
  return { scenes: own.length > 0 && !drives && shown ? [WHOLE_FILE] : [], broken }
}
