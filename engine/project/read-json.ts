import { createRequire } from 'node:module'
import type JSON5 from 'json5'
import { pageError } from '../../core/index.ts'
import { type Reading, readText } from './read-text.ts'

/** Reads a JSON file of the user's, which may have comments, trailing commas and the rest of JSON5. */
export function readJson(file: string, reading?: Reading): unknown {
  const text = readText(file, reading)
  try {
    return JSON.parse(text)
  } catch {
    return parseJson5(text, file)
  }
}

function parseJson5(text: string, file: string): unknown {
  const { parse } = createRequire(import.meta.url)('json5') as typeof JSON5
  try {
    return parse(text)
  } catch (error) {
    const {
      message,
      lineNumber = 1,
      columnNumber = 1,
    } = error as Error & { lineNumber?: number; columnNumber?: number }
    const reason = message.replace(/^JSON5: | at \d+:\d+$/g, '')
    throw pageError('json', `This file is not valid JSON: ${reason}.`, { file, line: lineNumber, column: columnNumber })
  }
}
