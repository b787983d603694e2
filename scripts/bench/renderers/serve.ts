/** The process of one renderer. It draws the scenes that its parent names, and times itself. */
import { writeFileSync } from 'node:fs'
import { MOTIONS, STILLS } from '../scenes/index.ts'
import { arkshot } from './arkshot.ts'
import { chromium } from './chromium.ts'
import { floor } from './floor.ts'
import { satori } from './satori.ts'
import { takumi } from './takumi.ts'

const RENDERERS = { arkshot, Takumi: takumi, satori, Chromium: chromium, floor }

export type RendererName = keyof typeof RENDERERS

export interface Request {
  readonly scene: string
  readonly output: string
}

export interface Sample {
  readonly ms: number
  readonly bytes: number
}

const [name, folder = '', root = ''] = process.argv.slice(2)
const renderer = await RENDERERS[name as RendererName]({ folder, root })

process.on('message', async ({ scene, output }: Request) => {
  const still = STILLS.find((each) => each.name === scene)
  const motion = MOTIONS.find((each) => each.name === scene)
  const startMs = performance.now()
  const file = await (still ? renderer.png(still) : motion && renderer.gif?.(motion))
  const ms = performance.now() - startMs
  if (!file) throw new Error(`${name} cannot draw '${scene}'.`)
  writeFileSync(output, file)
  process.send?.({ ms, bytes: file.length } satisfies Sample)
})
process.on('disconnect', () => renderer.close?.())
process.send?.('ready')
