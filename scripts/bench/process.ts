/** A whole process, from its start to a PNG on disk. */
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { formatMs, inTurns, judge, timed } from './measure.ts'
import { fontFiles, type Places } from './renderers/renderer.ts'
import { list } from './scenes/index.ts'

const ROUNDS = 15

/** The least that draws the list with Takumi. */
function takumiScript(places: Places): string {
  return `import { readFileSync, writeFileSync } from 'node:fs'
import { Renderer } from '@takumi-rs/core'
const fonts = ${JSON.stringify(fontFiles(places))}.map(({ name, file }) => ({ name, data: readFileSync(file) }))
const options = { width: ${list.width}, height: ${list.height}, fonts }
writeFileSync(process.argv[2], await new Renderer().render(${JSON.stringify(list.boxes)}, options))
`
}

export async function wholeProcess(places: Places): Promise<void> {
  const { folder, root } = places
  const inFolder = (name: string): string => join(folder, name)
  // There it finds its package.
  const script = join(root, 'scripts/peers/node_modules/.takumi-once.mjs')
  writeFileSync(script, takumiScript(places))
  writeFileSync(
    inFolder('peak.cjs'),
    "process.on('exit', () => require('fs').writeFileSync(process.env.PEAK, `${process.resourceUsage().maxRSS}`))",
  )
  const node = (args: string[], env: object = {}): unknown =>
    execFileSync(process.execPath, args, { env: { ...process.env, ...env } })
  const render = (page: string): string[] => [join(root, 'dist/cli.js'), 'render', inFolder(page), '-o']
  let edits = 0
  const edit = (): void => writeFileSync(inFolder('edited.ets'), `${list.page}\n// ${Date.now()} ${edits++}`)
  const emptyCache = { ARKSHOT_CACHE_DIR: inFolder('empty-cache') }
  const runs = [
    { name: 'Takumi', args: [script] },
    { name: 'arkshot, compile cache hits', args: render('list.ets') },
    { name: 'arkshot, page just edited', args: render('edited.ets'), before: edit },
    {
      name: 'arkshot, every cache empty',
      args: render('list.ets'),
      env: emptyCache,
      before: () => rmSync(emptyCache.ARKSHOT_CACHE_DIR, { recursive: true, force: true }),
    },
  ]
  const output = inFolder('process.png')
  const jobs = runs.map(({ args, env, before }) => () => {
    before?.()
    return timed(() => node([...args, output], env))
  })
  const medians = await inTurns(jobs, 2, ROUNDS)
  console.log(`\nA whole process, ${list.title} to PNG: medians of ${ROUNDS}`)
  for (const [index, { name, args, env, before }] of runs.entries()) {
    before?.()
    node(['--require', inFolder('peak.cjs'), ...args, output], { ...env, PEAK: inFolder('peak.txt') })
    const peakMb = Number(readFileSync(inFolder('peak.txt'), 'utf8')) / 1024
    const cells = [
      formatMs(medians[index] ?? 0),
      `${Math.round(statSync(output).size / 1000)} kB`,
      `${peakMb.toFixed(0)} MB`,
    ]
    console.log(`       ${name.padEnd(28)}${cells.map((cell) => cell.padStart(10)).join('')}`)
  }
  const [takumi = 0, hit = 0, miss = 0] = medians
  judge("times Takumi's time, on a hit", hit / takumi, 'at most', 1.5)
  judge("times Takumi's time, on a miss", miss / takumi, 'at most', 3.5)
}
