/** Warm stills and GIFs, side by side. For each scene every renderer has a fresh process of its own. */
import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { formatMs, inTurns, judge, memoryMb } from './measure.ts'
import { SERVER } from './prepare.ts'
import type { Places } from './renderers/renderer.ts'
import type { RendererName, Request, Sample } from './renderers/serve.ts'
import { type Scene, STILLS, scrolling, widening } from './scenes/index.ts'

function reply<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs[2]} has stopped.`))
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail)
      resolve(message as T)
    })
  })
}

/** The pictures stay in the folder as `<scene>-<renderer>`, to be compared by eye. */
async function race<Name extends RendererName>(
  { folder, root }: Places,
  scene: Scene,
  extension: 'png' | 'gif',
  names: readonly Name[],
  [warmUp, rounds]: readonly [number, number],
): Promise<Record<Name, Sample>> {
  const children = names.map((name) => fork(join(folder, SERVER), [name, folder, root], { execArgv: [] }))
  try {
    await Promise.all(children.map(reply))
    const sizes: number[] = []
    const jobs = children.map((child, index) => async (): Promise<number> => {
      child.send({
        scene: scene.name,
        output: join(folder, `${scene.name}-${names[index]}.${extension}`),
      } satisfies Request)
      const { ms, bytes } = await reply<Sample>(child)
      sizes[index] = bytes
      return ms
    })
    const samples = (await inTurns(jobs, warmUp, rounds)).map((ms, index) => ({ ms, bytes: sizes[index] ?? 0 }))
    console.log(`\n${scene.title}, to ${extension.toUpperCase()}: medians of ${rounds}`)
    for (const [index, { ms, bytes }] of samples.entries()) {
      const peak = `${memoryMb(children[index]?.pid ?? 0, 'VmHWM').toFixed(0)} MB`
      const cells = [formatMs(ms), `${Math.round(bytes / 1000).toLocaleString('en')} kB`, peak]
      console.log(`       ${names[index]?.padEnd(9)}${cells.map((cell) => cell.padStart(11)).join('')}`)
    }
    return Object.fromEntries(names.map((name, index) => [name, samples[index]])) as Record<Name, Sample>
  } finally {
    const running = children.filter(({ connected }) => connected)
    for (const child of running) child.disconnect()
    await Promise.all(running.map((child) => once(child, 'exit')))
  }
}

export async function stills(places: Places): Promise<void> {
  for (const scene of STILLS) {
    const names = ['arkshot', 'Takumi', 'satori', 'Chromium', 'floor'] as const
    const { arkshot, Takumi, satori, Chromium, floor } = await race(places, scene, 'png', names, [30, 31])
    judge('times as fast as Takumi', Takumi.ms / arkshot.ms, 'at least', 1.5)
    judge('times as fast as satori', satori.ms / arkshot.ms, 'at least', 5)
    judge('times as fast as Chromium', Chromium.ms / arkshot.ms, 'at least', 5)
    judge("times the floor's time", arkshot.ms / floor.ms, 'at most', 1.5)
  }
}

export async function gifs(places: Places): Promise<void> {
  const names = ['arkshot', 'Takumi'] as const
  const small = await race(places, widening, 'gif', names, [2, 5])
  judge('times as fast as Takumi', small.Takumi.ms / small.arkshot.ms, 'at least', 20)
  judge("of Takumi's bytes", small.arkshot.bytes / small.Takumi.bytes, 'at most', 0.1)
  const whole = await race(places, scrolling, 'gif', names, [2, 9])
  judge('times as fast as Takumi', whole.Takumi.ms / whole.arkshot.ms, 'at least', 3)
}
