import { basename, extname, resolve } from 'node:path'
import type { Command } from 'commander'
import { type RecordOptions, renderToFile } from '../engine/index.ts'
import { ProgressBar } from './progress.ts'
import { parseNumber, type SceneFlags, STEPS_HELP, sceneOptionsOf, withSceneOptions } from './scene-options.ts'

interface Flags extends SceneFlags, Omit<RecordOptions, 'steps'> {
  output?: string
  at?: number
}

const EXAMPLES = `
Examples:
  arkshot render entry/src/main/ets/pages/Index.ets  # writes Index.png
  arkshot render entry --dark -o dark.png            # a module's start page
  arkshot render entry --do 'click Play' --at 500 -o half-way.png
  arkshot render entry --do 'click Play' --density 1 -o play.gif
  arkshot render entry --do 'click Play' --crop '#player' --fps 10 -o frames/%04d.png
  arkshot render entry --do 'click Play' --sheet 8 -o sheet.png`

export function addRender(program: Command): void {
  const command = program
    .command('render')
    .description('draw a scene to a PNG, or record it to a GIF, an APNG, a video or a contact sheet')
    .argument('<scene>', "an .ets page, a project's or module's folder, or a .ts file whose default export is a scene")
    .option(
      '-o, --output <file>',
      "a .png, .gif, .apng, .mp4 or .webm, or numbered frames such as %04d.png (default: the scene's name with .png)",
    )
    .option(
      '--at <ms>',
      'take the still this long after the last step (default: once animations have ended)',
      parseNumber,
    )
    .option('--crop <#id>', 'show only the area of this component')
    .option('--show-touches', 'mark where a finger touches')
    .optionsGroup('Recording options:')
    .option('--duration <ms>', 'the length of a recording (default: until the page settles)', parseNumber)
    .option('--fps <N>', 'frames a second of a recording (default: 50)', parseNumber)
    .option('--loop <N>', 'how many times a GIF or an APNG plays (default: 0, without end)', parseNumber)
    .option('--dither', 'hide banding in a GIF')
    .option('--sheet <N>', 'write N evenly spaced frames, with their times, as one PNG', parseNumber)
  withSceneOptions(command)
    .addHelpText('after', `${STEPS_HELP}\n${EXAMPLES}`)
    .action(async (scene: string, flags: Flags) => {
      const { output = `${basename(resolve(scene), extname(scene))}.png`, do: steps = [] } = flags
      const bar = new ProgressBar(process.stderr)
      const options = bar.around(sceneOptionsOf(flags))
      try {
        await renderToFile({
          ...flags,
          scene,
          options,
          preview: true,
          steps,
          output,
          onProgress: (progress) => bar.show(progress),
        })
      } finally {
        bar.clear()
      }
      process.stdout.write(`${output}\n`)
    })
}
