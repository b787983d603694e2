import { didYouMean, type Point, UsageError } from '../../core/index.ts'
import { keyNamed } from '../input/keyboard.ts'
import { parsePair } from '../input/target.ts'
import type { Page } from './page.ts'

/** A step that has been read, ready to be done on a page. */
type Step = (page: Page) => Promise<void>

interface StepForm {
  readonly usage: string
  /** Undefined if `rest` does not fit. */
  read(rest: string): Step | undefined
}

const unquote = (text: string): string => /^(["'])(.+)\1$/s.exec(text)?.[2] ?? text

function milliseconds(text: string): number | undefined {
  return /^\d*\.?\d+(e\d{1,2})?(ms)?$/.test(text) ? Number.parseFloat(text) : undefined
}

function aimed(verb: string, method: 'click' | 'press' | 'longPress' | 'hover'): StepForm {
  return { usage: `${verb} TARGET`, read: (rest) => (rest ? (page) => page[method](unquote(rest)) : undefined) }
}

function bare(method: 'release' | 'settle'): StepForm {
  return { usage: method, read: (rest) => (rest ? undefined : (page) => page[method]()) }
}

const FORMS = new Map<string, StepForm>(
  Object.entries({
    click: aimed('click', 'click'),
    press: aimed('press', 'press'),
    release: bare('release'),
    'long-press': aimed('long-press', 'longPress'),
    hover: aimed('hover', 'hover'),
    drag: {
      usage: 'drag TARGET DX,DY [MS]',
      read(rest) {
        const [, target = '', pair = '', duration] = /^(.+?)\s+(\S+,\s*\S+)(?:\s+([\d.]+)(?:ms)?)?$/s.exec(rest) ?? []
        const by: Point | undefined = parsePair(pair)
        return by && ((page) => page.drag(unquote(target), by, duration === undefined ? undefined : Number(duration)))
      },
    },
    key: { usage: 'key NAME', read: (rest) => (rest && keyNamed(rest) ? (page) => page.key(rest) : undefined) },
    type: { usage: 'type TEXT', read: (rest) => (rest ? (page) => page.type(unquote(rest)) : undefined) },
    wait: {
      usage: 'wait MS',
      read(rest) {
        const ms = milliseconds(rest)
        return ms === undefined ? undefined : (page) => page.wait(ms)
      },
    },
    settle: bare('settle'),
  } satisfies Record<string, StepForm>),
)

/** What other tools call a step. */
const SYNONYMS = new Map(Object.entries({ tap: 'click', swipe: 'drag', scroll: 'drag', sleep: 'wait', input: 'type' }))

/** Reads a step such as `click Play` or `wait 500`. */
export function parseStep(text: string): Step {
  const [, verb = '', rest = ''] = /^\s*(\S*)\s*(.*?)\s*$/s.exec(text) ?? []
  const form = FORMS.get(verb)
  if (!form) {
    const usages = [...FORMS.values()].map(({ usage }) => usage).join(', ')
    const hint = didYouMean(SYNONYMS.get(verb) ?? verb, FORMS.keys())
    throw new UsageError(`There is no step '${verb}'.${hint} Steps: ${usages}.`)
  }
  const step = form.read(rest)
  if (step) return step
  throw new UsageError(`Cannot read the step '${text}'. Write it as: ${form.usage}`)
}
