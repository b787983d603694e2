import { type Command, InvalidArgumentError } from 'commander'
import { LIMITS, type Size } from '../core/index.ts'
import type { SceneOptions } from '../engine/index.ts'

/** The flags that `withSceneOptions` adds, as commander gives them. */
export interface SceneFlags extends Omit<SceneOptions, 'onWarning' | 'onConsole' | 'fonts' | 'urls' | 'limits'> {
  limit?: Record<string, number>
  font?: string[]
  mock?: Record<string, string>
  url?: Record<string, string>
  do?: string[]
}

export function parseNumber(text: string): number {
  const value = Number(text)
  if (text.trim() === '' || !Number.isFinite(value)) throw new InvalidArgumentError('Expected a number.')
  return value
}

function parseSize(text: string): Size {
  const match = /^(\d*\.?\d+)[x\xd7](\d*\.?\d+)$/i.exec(text)
  if (!match) throw new InvalidArgumentError('Expected WIDTHxHEIGHT in vp, such as 360x780.')
  return { width: Number(match[1]), height: Number(match[2]) }
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidArgumentError('Expected JSON. A string goes in double quotes.')
  }
}

/** Gathers the repeats of a flag that is written as `form`, such as `NAME=FILE`. */
function collectPairs(form: string, parse: (text: string) => unknown) {
  return (text: string, earlier: object = {}): object => {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(text) ?? []
    if (!name) throw new InvalidArgumentError(`Expected ${form}.`)
    return { ...earlier, [name]: parse(value) }
  }
}

/** A URL may have `=` in its query, so the file is what follows the last one. */
function collectUrls(text: string, earlier: object = {}): object {
  const [, url, file] = /^(.+)=([^=]+)$/s.exec(text) ?? []
  if (!url) throw new InvalidArgumentError('Expected URL=FILE.')
  return { ...earlier, [url]: file }
}

const LIMIT_NAMES = Object.keys(LIMITS).join(', ')

export function withSceneOptions(command: Command): Command {
  return command
    .optionsGroup('Scene options:')
    .option('--size <WxH>', 'the window in vp (default: 360x780)', parseSize)
    .option('--full-height', 'grow the window until a scrolling page shows whole')
    .option('--density <N>', 'px per vp (default: 3)', parseNumber)
    .option('--background <colour>', "a colour or 'transparent' (default: white; black with --dark)")
    .option('--dark', 'use the dark theme')
    .option('--locale <tag>', 'the language (default: en-US)')
    .option('--font-scale <N>', 'vp per fp (default: 1)', parseNumber)
    .option('--font <file>', 'add a font, as FILE or NAME=FILE; repeat it for several', collect)
    .option('--mock <NAME=FILE>', 'put a file in place of a module; repeatable', collectPairs('NAME=FILE', String))
    .option('--url <URL=FILE>', 'show a file for a network address; repeatable', collectUrls)
    .option('--storage <KEY=JSON>', 'a starting value of AppStorage; repeatable', collectPairs('KEY=JSON', parseJson))
    .option('--params <JSON>', "the first page's router parameters", parseJson)
    .option('--allow-read <dir>', 'let the page read a folder outside its project; repeatable', collect)
    .option('--limit <NAME=N>', `set a limit; repeatable (${LIMIT_NAMES})`, collectPairs('NAME=N', parseNumber))
    .option('--seed <N>', 'seeds Math.random (default: 1)', parseNumber)
    .option('--do <step>', 'a step; repeat it for several, in order', collect)
    .option('--strict', 'make any warning an error')
}

export function sceneOptionsOf({
  size,
  fullHeight,
  density,
  background,
  dark,
  locale,
  fontScale,
  font,
  mock,
  url,
  storage,
  params,
  allowRead,
  limit,
  seed,
  strict,
}: SceneFlags): SceneOptions {
  return {
    size,
    fullHeight,
    density,
    background,
    dark,
    locale,
    fontScale,
    fonts: font,
    mocks: mock,
    urls: url,
    storage,
    params,
    allowRead,
    limits: limit,
    seed,
    strict,
  }
}

export const STEPS_HELP = `
Steps:
  click T, press T, release, long-press T, hover T, drag T DX,DY [MS],
  key NAME, type TEXT, wait MS, settle
  A target T is #id, X,Y in vp, or text that the page shows.`
