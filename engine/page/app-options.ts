/** The options that stand in for the rest of an app: its modules, its storage, its server and the page before this one. */
import { existsSync, realpathSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { UsageError } from '../../core/index.ts'
import type { Mock } from '../project/mocks.ts'
import { isFile } from '../project/resolve.ts'

function entriesOf(option: string, given: unknown): [string, unknown][] {
  if (given === undefined) return []
  if (typeof given === 'object' && given !== null && !Array.isArray(given)) return Object.entries(given)
  throw new UsageError(`The option '${option}' is an object, with a value for each name.`)
}

function readMock(name: string, given: unknown): Mock {
  const mock = given instanceof URL ? fileURLToPath(given) : given
  if (typeof mock === 'function') return { default: mock }
  if (typeof mock === 'object' && mock !== null) return mock
  if (typeof mock !== 'string') throw new UsageError(`The mock of '${name}' must be an object or the path of a file.`)
  if (isFile(mock)) return realpathSync(mock)
  throw new UsageError(`There is no file '${mock}' for the mock of '${name}'.`)
}

export function readMocksOption(given: unknown): Map<string, Mock> {
  return new Map(entriesOf('mocks', given).map(([name, mock]) => [name, readMock(name, mock)]))
}

export function readStorageOption(given: unknown): Map<string, unknown> {
  return new Map(entriesOf('storage', given))
}

/** As JSON, which is how the router carries them. */
export function readParamsOption(given: unknown): string | undefined {
  try {
    return given === undefined ? undefined : JSON.stringify(Object.fromEntries(entriesOf('params', given)))
  } catch (error) {
    if (error instanceof UsageError) throw error
    throw new UsageError(`The option 'params' cannot be written as JSON: ${(error as Error).message}`)
  }
}

/** The real path of each folder. */
export function readAllowReadOption(given: unknown = []): string[] {
  if (!Array.isArray(given)) throw new UsageError("The option 'allowRead' is a list of folders.")
  return given.map((place: unknown) => {
    const folder = place instanceof URL ? fileURLToPath(place) : place
    if (typeof folder === 'string' && existsSync(folder) && statSync(folder).isDirectory()) return realpathSync(folder)
    throw new UsageError(`There is no folder '${String(folder)}' to allow reading from.`)
  })
}

/** The real path of the file that stands for each URL. */
export function readUrlsOption(given: unknown): Map<string, string> {
  const read = ([url, place]: [string, unknown]): [string, string] => {
    if (!/^https?:/i.test(url)) throw new UsageError(`'${url}' is not an http or https URL, so it takes no file.`)
    const file = place instanceof URL ? fileURLToPath(place) : place
    if (typeof file === 'string' && isFile(file)) return [url, realpathSync(file)]
    throw new UsageError(`There is no file '${String(file)}' for the URL '${url}'.`)
  }
  return new Map(entriesOf('urls', given).map(read))
}
