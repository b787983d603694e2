import { basename, extname } from 'node:path'
import type { Command } from 'commander'
import { renderToFile } from '../engine/index.ts'
import { parseNumber, type SceneFlags, STEPS_HELP, sceneOptionsOf, withSceneOptions } from './scene-options.ts'

interface Flags extends SceneFlags {
  output?: string
  at?: number
  duration?: number
  fps?: number
}

const EXAMPLES = `
Examples:
  arkshot render pages/Index.ets
  arkshot render pages/Index.ets --do 'click Play' --at 500 -o half-way.png
  arkshot render pages/Index.ets --do 'click Play' -o play.gif`

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('draw a scene to a PNG, or record it to a GIF')
    .argument('<scene>', 'an .ets page, or a .ts file whose default export is a scene')
    .option(
      '-o, --output <file>',
      "where to write; the extension picks the format (default: the scene's name with .png)",
    )
    .option(
      '--at <ms>',
      'take the still this long after the last step (default: once animations have ended)',
      parseNumber,
    )
    .option('--duration <ms>', 'the length of a recording (default: until the page settles)', parseNumber)
    .option('--fps <N>', 'frames a second of a recording (default: 50)', parseNumber)
  withSceneOptions(command)
    .addHelpText('after', `${STEPS_HELP}\n${EXAMPLES}`)
    .action(async (scene: string, flags: Flags) => {
      const { output = `${basename(scene, extname(scene))}.png`, at, duration, fps } = flags
      await renderToFile({ scene, options: sceneOptionsOf(flags), steps: flags.do ?? [], output, at, duration, fps })
      process.stdout.write(`${output}\n`)
    })
}
