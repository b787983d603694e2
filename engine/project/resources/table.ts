import { join, parse } from 'node:path'
import { fields } from '../../../core/index.ts'
import { isFile, namesIn } from '../resolve.ts'
import { type Device, rankFolders } from './qualifiers.ts'
import type { ResourceType } from './references.ts'

type Entries = Map<string, unknown>

/** The resources that one device sees in some `resources` folders. Each kind is read on first need. */
export class ResourceTable {
  /** Every qualifier folder that suits the device, the best first. */
  private readonly folders: readonly string[]
  private readonly readJson: (file: string) => unknown
  private readonly files = new Map<string, Entries>()
  private elements: Map<string, Entries> | undefined

  constructor(roots: readonly string[], device: Device, readJson: (file: string) => unknown) {
    this.folders = rankFolders(roots.flatMap(namesIn), device).flatMap((name) => roots.map((root) => join(root, name)))
    this.readJson = readJson
  }

  /** By name: the path of a media or profile file, or an element's `value` as it is written. */
  entries(type: ResourceType): ReadonlyMap<string, unknown> {
    if (type === 'media' || type === 'profile') {
      const files = this.files.get(type) ?? this.listFiles(type)
      this.files.set(type, files)
      return files
    }
    this.elements ??= this.readElements()
    return this.elements.get(type) ?? new Map()
  }

  /** The worst first, so that a better one overwrites it. */
  private filesOf(kind: string): string[] {
    return this.folders
      .flatMap((folder) => namesIn(join(folder, kind)).map((name) => join(folder, kind, name)))
      .filter((file) => !parse(file).name.startsWith('.') && isFile(file))
      .reverse()
  }

  private listFiles(kind: string): Entries {
    return new Map(this.filesOf(kind).map((file) => [parse(file).name, file]))
  }

  /** An element's type is the key in its file, whatever the file is called. */
  private readElements(): Map<string, Entries> {
    const elements = new Map<string, Entries>()
    for (const file of this.filesOf('element').filter((each) => /\.json5?$/i.test(each))) {
      for (const [type, list] of Object.entries(fields(this.readJson(file)))) {
        const entries = elements.get(type) ?? new Map()
        elements.set(type, entries)
        for (const { name, value } of Array.isArray(list) ? list.map(fields) : []) {
          if (typeof name === 'string') entries.set(name, value)
        }
      }
    }
    return elements
  }
}
