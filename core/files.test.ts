import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { replaceFile, temporaryNameFor, writeFileAtomic } from './files.ts'
import { folderWith } from './folder.fixture.ts'

test('a write removes what ended processes left, and nothing of a live one, of another machine or of the user', () => {
  const live = basename(temporaryNameFor(join(folderWith(), 'a.png')))
  const ended = live.replace(`-${process.pid}.`, `-${spawnSync(process.execPath, ['--version']).pid}.`)
  const foreign = ended.replace(/arkshot-\w+-/, 'arkshot-elsewhere-')
  const oldForeign = foreign.replace('a.png', 'b.png')
  const folder = folderWith({ [live]: '', [foreign]: '', [oldForeign]: '', '.mine.tmp': '' })
  mkdirSync(join(folder, ended, 'frames'), { recursive: true })
  for (const name of [oldForeign, '.mine.tmp']) utimesSync(join(folder, name), 0, 0)
  writeFileAtomic(join(folder, 'c.png'), '')
  expect(readdirSync(folder).sort()).toEqual([live, foreign, '.mine.tmp', 'c.png'].sort())
})

test('a write that fails half-way leaves the old file, and names it', () => {
  const folder = folderWith({ 'a.png': 'old' })
  const half = (temporary: string): void => {
    writeFileSync(temporary, 'ne')
    throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall: 'write' })
  }
  expect(() => replaceFile(join(folder, 'a.png'), half)).toThrow(/^Cannot write .*a\.png: the disk is full/)
  expect([readdirSync(folder), readFileSync(join(folder, 'a.png'), 'utf8')]).toEqual([['a.png'], 'old'])
})
