import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { cachedScript } from './code-cache.ts'
import { DiskCache } from './disk-cache.ts'
import { folderWith } from './folder.fixture.ts'

let folder: string
beforeEach(() => {
  folder = folderWith()
})
afterEach(() => {
  vi.unstubAllEnvs()
})

const filesIn = (top: string): string[] =>
  readdirSync(top, { recursive: true, encoding: 'utf8' })
    .map((name) => join(top, name))
    .filter((file) => statSync(file).isFile())

describe('DiskCache', () => {
  test('misses when any byte of an entry is changed, or it is cut short', () => {
    const cache = new DiskCache(folder, 1 << 20)
    cache.write('key', Buffer.from('value'))
    expect(cache.read('key')?.toString()).toBe('value')
    const [file] = filesIn(folder)
    const sound = readFileSync(file)
    for (let at = 0; at < sound.length; at++) {
      for (const damaged of [sound.with(at, sound[at] ^ 1), sound.subarray(0, at)]) {
        writeFileSync(file, damaged)
        expect(cache.read('key')).toBeUndefined()
      }
    }
  })

  test("misses when an entry is another key's", () => {
    const cache = new DiskCache(folder, 1 << 20)
    cache.write('a\ud800', Buffer.from('1'))
    cache.write('a\ud801', Buffer.from('2'))
    const [first, second] = filesIn(folder)
    const held = readFileSync(first)
    writeFileSync(first, readFileSync(second))
    writeFileSync(second, held)
    expect([cache.read('a\ud800'), cache.read('a\ud801')]).toEqual([undefined, undefined])
  })

  test('stays within its bound, and keeps the newest entry', () => {
    const cache = new DiskCache(folder, 100_000, 4)
    for (let index = 0; index < 60; index++) {
      cache.write(`key ${index}`, Buffer.alloc(5000, index))
      expect(cache.read(`key ${index}`)).toEqual(Buffer.alloc(5000, index))
    }
    cache.write('huge', Buffer.alloc(30_000))
    expect(cache.read('huge')).toBeUndefined()
    expect(filesIn(folder).reduce((sum, file) => sum + statSync(file).size, 0)).toBeLessThanOrEqual(100_000)
  })
})

describe('cachedScript', () => {
  function load(variant = ''): { hit: boolean; value: unknown } {
    const code = cachedScript(join(folder, 'script.js'), ['x'], variant)
    const value = code.script.runInThisContext()('?')
    code.save(1)
    return { hit: code.hit, value }
  }

  beforeEach(() => {
    vi.stubEnv('ARKSHOT_CACHE_DIR', join(folder, 'cache'))
    writeFileSync(join(folder, 'script.js'), "return '一' + x")
  })

  test('hits for the same variant only', () => {
    expect([load(), load(), load('other')]).toEqual([false, true, false].map((hit) => ({ hit, value: '一?' })))
  })

  test('misses after an edit that keeps the length, which V8 would not notice', () => {
    load()
    writeFileSync(join(folder, 'script.js'), "return '二' + x")
    utimesSync(join(folder, 'script.js'), 1, 1)
    expect(load()).toEqual({ hit: false, value: '二?' })
  })

  test('replaces damaged code', () => {
    load()
    const [file] = filesIn(join(folder, 'cache'))
    const entry = readFileSync(file)
    writeFileSync(file, entry.fill(0xff, entry.length - 60, entry.length - 40))
    expect([load(), load()]).toEqual([false, true].map((hit) => ({ hit, value: '一?' })))
  })

  test('works when the cache cannot be written', () => {
    writeFileSync(join(folder, 'cache'), '')
    expect([load(), load()]).toEqual([false, false].map((hit) => ({ hit, value: '一?' })))
  })
})
