import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { folderWith } from '../core/folder.fixture.ts'
import { writeFileAtomic } from '../core/index.ts'
import type { SceneOptions } from '../engine/index.ts'
import { entry, openScene } from '../engine/page/page.fixture.ts'
import type { Outcome, Role } from './outcome.ts'
import type { VerifyRequest } from './request.ts'
import { verify } from './verify.ts'

export const SMALL = { size: { width: 40, height: 30 }, density: 1 }

/** A 10 × 8 box `#box`, on line 5 of its page. */
export function box({ x = 4, color = '#646464', more = '' } = {}): string {
  return entry(`Stack() {
    Row().id('box').width(10).height(8).position({ x: ${x}, y: 6 }).backgroundColor('${color}')
    ${more}
  }.id('root').width('100%').height('100%')`)
}

/** A box that a click on `#root` moves from x 0 to x 20 in 200 ms. */
export function slide({ curve = 'Linear', duration = 200, delay = 0, iterations = 1, color = '#000000' } = {}): string {
  const ui = `Stack() {
    Row().id('box').width(10).height(8).backgroundColor('${color}').position({ x: this.x, y: 6 })
      .animation({ duration: ${duration}, delay: ${delay}, iterations: ${iterations}, curve: Curve.${curve} })
  }.id('root').width('100%').height('100%').onClick(() => { this.x = 20 })`
  return entry(ui, '@State x: number = 0')
}

/** A project in a temporary folder, with one golden, `area/name`. */
export class Project {
  readonly root = folderWith()
  readonly results = join(this.root, 'results')
  readonly goldens = join(this.root, 'goldens')
  private readonly defaults: Partial<VerifyRequest>

  constructor(defaults: Partial<VerifyRequest> = {}) {
    this.defaults = defaults
  }

  golden(extension = '.png'): string {
    return join(this.goldens, `area/name${extension}`)
  }

  async verify(page: string, request: Partial<VerifyRequest> = {}, options: SceneOptions = {}): Promise<Outcome> {
    const { root, results, goldens } = this
    const source = join(root, 'Index.ets')
    writeFileAtomic(source, page)
    const where = { name: 'area/name', root, results, goldens, source }
    return verify(await openScene(source, { ...SMALL, ...options }), { ...where, ...this.defaults, ...request })
  }

  update(page: string, request: Partial<VerifyRequest> = {}, options: SceneOptions = {}): Promise<Outcome> {
    return this.verify(page, { ...request, update: true }, options)
  }

  evidence({ files }: Outcome, role: Role): Buffer {
    return readFileSync(join(this.results, files[role] as string))
  }
}

/** The PNG as another program would save it, after `edit`. */
export function resave(png: Buffer, edit: (data: Buffer) => void = () => {}): Buffer {
  const image = PNG.sync.read(png)
  edit(image.data)
  return PNG.sync.write(image, { deflateLevel: 1 })
}
