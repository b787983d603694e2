/** The published types. Adding is free; removing or renaming breaks the promise to programs of the first release. */
import { spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { writeTypes } from '../declarations.ts'
import promised from './first-release.json' with { type: 'json' }

const inRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url))
const read = (path: string): string => readFileSync(inRoot(path), 'utf8')
const list = (words: string): string => words.replaceAll(' ', ', ')

const NAMES = [
  ...Object.entries(promised.types).map(([entry, names]) => `export type { ${list(names)} } from '${entry}'`),
  `import { ${list(promised.values)} } from 'arkshot'`,
  `export const values: unknown[] = [${list(promised.values)}]`,
  ...Object.entries(promised.attributes).map(([component, names]) => {
    const chained = `import('arkshot').Chained<${component === 'universal' ? 'unknown' : `'${component}'`}>`
    return `export type ${component}Attributes = Pick<${chained}, '${names.replaceAll(' ', "' | '")}'>`
  }),
]

test('the types stand alone, and a program of the first release compiles against them', () => {
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    lib: ['es2022', 'dom', 'esnext.disposable'],
    types: ['node'],
  }
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, skipLibCheck: false, declaration: true, outDir: 'out' },
      files: ['program.ts', 'names.ts', 'config.ts'],
    }),
    'program.ts': read('scripts/surface/program.fixture.ts'),
    'config.ts': read('goldens/format-1/arkshot.config.ts'),
    'names.ts': NAMES.join('\n'),
    'node_modules/arkshot/package.json': read('package.json'),
  })
  for (const name of ['vitest', '@types']) {
    symlinkSync(inRoot(`node_modules/${name}`), join(folder, 'node_modules', name), 'junction')
  }
  const types = join(folder, 'node_modules/arkshot/dist/types')
  writeTypes(types)
  const tsc = spawnSync(process.execPath, [inRoot('node_modules/typescript/bin/tsc')], {
    cwd: folder,
    encoding: 'utf8',
  })
  expect([tsc.stdout, tsc.status]).toEqual(['', 0])
  expect(readFileSync(join(types, 'index.d.ts'), 'utf8')).not.toMatch(
    /^import |import\(|@ts-|\b(World|Node|onRead)\b[^.]/m,
  )
})
