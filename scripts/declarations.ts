/**
 * Makes tsc's declarations stand alone. The scene API's types are derived from the engine's, which mention the
 * libraries behind it, and those libraries' declarations do not all compile in a user's project.
 */

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

/** The only packages whose types the public API shows. */
const PUBLIC_PACKAGES = new Set(['vitest', 'vitest/node'])

const SPECIFIER = /(\bfrom |\bimport |\bimport\()(['"])([^'"]+)\2/g
const COMMENT_LINE = /^\s*(\/\*|\*|\/\/)/

/** Globals that a user may lack: Buffer comes with Node.js's types, and NoInfer with TypeScript 5.4. */
const STAND_INS = {
  Buffer: 'Buffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Bytes } } ? Bytes : Uint8Array',
  NoInfer: 'NoInfer<T> = [T][T extends unknown ? 0 : never]',
}

/** Rewrites one file, and tells `need` of each file that it imports. */
function rewrite(file: string, folder: string, need: (file: string) => void): string {
  const globals = new Set<string>()
  const lines = readFileSync(file, 'utf8')
    .split('\n')
    .map((line) => {
      if (COMMENT_LINE.test(line)) return line
      for (const word of line.split(/\W+/)) if (Object.hasOwn(STAND_INS, word)) globals.add(word)
      let hidden = false
      const rewritten = line
        // Typed arrays take a type argument only from TypeScript 5.7 on.
        .replace(/(\d+(?:Clamped)?Array)<ArrayBuffer(?:Like)?>/g, '$1')
        .replace(SPECIFIER, (whole, lead: string, _quote, specifier: string) => {
          if (PUBLIC_PACKAGES.has(specifier)) return whole
          if (specifier.startsWith('.')) {
            const stem = specifier.replace(/\.[jt]s$/, '')
            need(join(dirname(file), `${stem}.d.ts`))
            return `${lead}'${stem}.js'`
          }
          hidden = true
          return `${lead}'#internal/${specifier}'`
        })
      return hidden ? `// @ts-ignore Left unresolved: no part of the public API.\n${rewritten}` : rewritten
    })
  const path = relative(dirname(file), join(folder, 'stand-ins.js')).replaceAll('\\', '/')
  return [...[...globals].map((name) => `import type { ${name} } from './${path}';`), ...lines].join('\n')
}

/** Leaves in `folder` only what `entries` reach, in a form that needs neither Node.js's types nor a library's. */
export function isolateDeclarations(folder: string, entries: readonly string[]): void {
  const needed = new Set(entries.map((entry) => join(folder, entry)))
  const standIns = Object.values(STAND_INS).map((type) => `export type ${type};\n`)
  const texts = new Map([[join(folder, 'stand-ins.d.ts'), standIns.join('')]])
  const need = (file: string) => needed.add(file)
  for (const file of needed) texts.set(file, rewrite(file, folder, need))
  rmSync(folder, { recursive: true })
  for (const [file, text] of texts) {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, text)
  }
}
