import { rmSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { writeFileAtomic } from '../core/index.ts'

const ROLES = ['expected', 'actual', 'difference'] as const

export type Role = (typeof ROLES)[number]

/** Where failures leave their pictures, laid out as the goldens are below the folder's parent. */
export class ResultsFolder {
  readonly folder: string

  constructor(folder = 'arkshot-results') {
    this.folder = resolve(folder)
  }

  /** Replaces what an earlier run left for `golden`, and returns the new files. */
  record(golden: string, pictures: { readonly [R in Role]?: Uint8Array | undefined }): { [R in Role]?: string } {
    const files: { [R in Role]?: string } = {}
    for (const role of ROLES) {
      const file = this.fileOf(golden, role)
      const bytes = pictures[role]
      if (bytes) {
        writeFileAtomic(file, bytes)
        files[role] = file
      } else {
        rmSync(file, { force: true })
      }
    }
    return files
  }

  clear(golden: string): void {
    this.record(golden, {})
  }

  private fileOf(golden: string, role: Role): string {
    // A golden outside the parent, or on another drive, still gets a place inside the folder.
    const parts = relative(dirname(this.folder), golden)
      .split(/[\\/]/)
      .map((part) => (part === '..' ? '_' : part.replace(':', '')))
    return join(this.folder, ...parts).replace(/\.png$/, `.${role}.png`)
  }
}
