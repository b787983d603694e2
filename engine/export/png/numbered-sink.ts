import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { isEmpty, writing } from '../../../core/index.ts'
import type { Frame, FrameSink } from '../sink.ts'
import { Temporary } from '../temporary.ts'
import { WholePicture } from '../whole-picture.ts'
import { encodePng } from './encode-png.ts'

const NUMBER = /%(?:0(\d{1,2}))?d/g

/** Whether the file's own name has a place for a number: `%d`, or `%04d` for at least four digits. */
export function isNumbered(file: string): boolean {
  return basename(file).search(NUMBER) >= 0
}

/** Writes a PNG for every frame, numbered from 0. They gather in a temporary folder until the last is done. */
export class NumberedSink implements FrameSink {
  private readonly pattern: string
  private readonly folder: Temporary
  private readonly picture = new WholePicture()
  private png: Uint8Array = new Uint8Array(0)
  private count = 0

  constructor(pattern: string) {
    this.pattern = pattern
    this.folder = new Temporary(pattern)
  }

  add(frame: Frame): void {
    if (this.count === 0) writing(this.pattern, () => mkdirSync(this.folder.path))
    if (!isEmpty(this.picture.changeBy(frame))) {
      this.picture.apply(frame)
      this.png = encodePng(this.picture)
    }
    writing(this.pattern, () => writeFileSync(join(this.folder.path, this.nameOf(this.count++)), this.png))
  }

  finish(): void {
    for (let number = 0; number < this.count; number++) {
      const name = this.nameOf(number)
      const file = join(dirname(this.pattern), name)
      writing(file, () => renameSync(join(this.folder.path, name), file))
    }
    this.folder.remove()
  }

  abort(): void {
    this.folder.remove()
  }

  private nameOf(number: number): string {
    return basename(this.pattern).replace(NUMBER, (_, digits = 0) => String(number).padStart(Number(digits), '0'))
  }
}
