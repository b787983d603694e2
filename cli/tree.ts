import type { Command } from 'commander'
import { formatTree, withStill } from '../engine/index.ts'
import { parseNumber, type SceneFlags, STEPS_HELP, sceneOptionsOf, withSceneOptions } from './scene-options.ts'

interface Flags extends SceneFlags {
  json?: boolean
  at?: number
}

const EXAMPLES = `
Examples:
  arkshot tree entry/src/main/ets/pages/Index.ets
  arkshot tree entry --json --do 'click Play' --at 500`

export function addTree(program: Command): void {
  const command = program
    .command('tree')
    .description("print a scene's components with their rectangles in vp")
    .argument('<scene>', "an .ets page, a project's or module's folder, or a .ts file whose default export is a scene")
    .option('--json', 'print JSON')
    .option('--at <ms>', 'look this long after the last step (default: once animations have ended)', parseNumber)
  withSceneOptions(command)
    .addHelpText('after', `${STEPS_HELP}\n${EXAMPLES}`)
    .action(async (scene: string, flags: Flags) => {
      const job = { scene, options: sceneOptionsOf(flags), preview: true, steps: flags.do ?? [], at: flags.at }
      const tree = await withStill(job, (page) => page.tree())
      process.stdout.write(flags.json ? `${JSON.stringify(tree, null, 2)}\n` : formatTree(tree))
    })
}
