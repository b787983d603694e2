/**
 * `npm run bench -- [sections…] [--out FOLDER]`: see docs/performance.md. It measures dist/, and exits with 1 if a target
 * is missed.
 */
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cpus } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { growth } from './growth.ts'
import { longText } from './long-text.ts'
import { cores, manyGoldens } from './many-goldens.ts'
import { gifs, stills } from './peers.ts'
import { prepare } from './prepare.ts'
import { wholeProcess } from './process.ts'
import { recordingMemory } from './recording-memory.ts'
import type { Places } from './renderers/renderer.ts'
import { buildingStrings } from './styled-string.ts'
import { verifying } from './verify.ts'

type Section = (places: Places) => void | Promise<void>

const USUAL: Record<string, Section> = { stills, process: wholeProcess, gifs, verify: verifying, cores, growth }
/** Run only by name. */
const OTHERS: Record<string, Section> = {
  'long-text': longText,
  strings: buildingStrings,
  'many-goldens': manyGoldens,
  'recording-memory': recordingMemory,
}
const SECTIONS = { ...USUAL, ...OTHERS }

const { values, positionals } = parseArgs({ options: { out: { type: 'string' } }, allowPositionals: true })
const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name))
if (unknown) throw new Error(`There is no section '${unknown}'. Sections: ${Object.keys(SECTIONS).join(', ')}.`)

const root = fileURLToPath(new URL('../..', import.meta.url))
const places: Places = { root, folder: resolve(values.out ?? join(root, 'out/bench')) }
const peers = join(root, 'scripts/peers')
if (!existsSync(join(peers, 'node_modules'))) execSync('npm ci', { cwd: peers, stdio: 'inherit' })
process.env.ARKSHOT_CACHE_DIR = join(places.folder, 'cache')
prepare(places)

console.log(
  `${cpus().length} cores of ${cpus()[0]?.model}, Node.js ${process.version}. Pictures are in ${places.folder}.`,
)
for (const name of positionals.length > 0 ? positionals : Object.keys(USUAL)) await SECTIONS[name]?.(places)
