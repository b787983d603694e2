/** Compiles the PNG encoder's AssemblyScript. With `--check`, it fails if the binary in the tree is not what that gives. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const SOURCE = 'engine/export/png/assembly/index.ts'
const TARGET = 'engine/export/png/encoder-binary.ts'
/** Warning 201 is of 64-bit memories. */
const FLAGS = '--optimizeLevel 3 --shrinkLevel 0 --enable simd --runtime stub --disableWarning 201'

function compile(): Buffer {
  const scratch = mkdtempSync(join(tmpdir(), 'arkshot-wasm-'))
  try {
    const file = join(scratch, 'encoder.wasm')
    const args = ['node_modules/assemblyscript/bin/asc.js', SOURCE, '--outFile', file, ...FLAGS.split(' ')]
    execFileSync(process.execPath, args, { cwd: root, stdio: 'inherit' })
    return readFileSync(file)
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

const text = `/** Written by scripts/wasm.ts from assembly/. */
export const ENCODER_BINARY: string =
  '${compile().toString('base64')}'
`
if (!process.argv.includes('--check')) writeFileSync(join(root, TARGET), text)
else if (readFileSync(join(root, TARGET), 'utf8') !== text)
  throw new Error(`${TARGET} is out of date: run \`npm run wasm\`.`)
