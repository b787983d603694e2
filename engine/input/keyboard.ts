import { didYouMean, enums, UsageError } from '../../core/index.ts'
import { pageStackOf } from '../app/page-stack.ts'
import type { World } from '../page/world.ts'
import { pointInWindow } from '../tree/geometry.ts'
import { bubble, clickEvent, timestampOf } from './events.ts'

export interface Key {
  readonly name: string
  /** The device's `KeyCode` and its name. */
  readonly code: number
  readonly text: string
  /** What the key does unless the page consumes it. */
  readonly act?: (world: World) => void
}

function activate({ focus }: World): void {
  const { holder } = focus
  const onClick = holder?.props.onClick
  if (holder && onClick) onClick(clickEvent(holder, pointInWindow(holder), enums.SourceType.KEY))
}

const run = (characters: string, firstCode: number): Key[] =>
  [...characters].map((name, index) => ({ name, code: firstCode + index, text: name }))

const KEYS: readonly Key[] = [
  { name: 'Tab', code: 2049, text: 'TAB', act: ({ focus }) => focus.tab(1) },
  { name: 'Shift+Tab', code: 2049, text: 'TAB', act: ({ focus }) => focus.tab(-1) },
  ...(['Up', 'Down', 'Left', 'Right'] as const).map((name, index) => ({
    name,
    code: 2012 + index,
    text: `DPAD_${name.toUpperCase()}`,
    act: ({ focus }: World) => focus.arrow(name),
  })),
  { name: 'Enter', code: 2054, text: 'ENTER', act: activate },
  { name: 'Space', code: 2050, text: 'SPACE', act: activate },
  { name: 'Backspace', code: 2055, text: 'DEL' },
  { name: 'Delete', code: 2071, text: 'FORWARD_DEL' },
  { name: 'Escape', code: 2070, text: 'ESCAPE', act: ({ overlays }) => overlays.pressBack() },
  { name: 'Back', code: 2, text: 'BACK', act: (world) => world.overlays.pressBack() || pageStackOf(world).pressBack() },
  { name: 'Home', code: 2081, text: 'MOVE_HOME' },
  { name: 'End', code: 2082, text: 'MOVE_END' },
  { name: 'PageUp', code: 2068, text: 'PAGE_UP' },
  { name: 'PageDown', code: 2069, text: 'PAGE_DOWN' },
  ...run('0123456789', 2000),
  ...run('ABCDEFGHIJKLMNOPQRSTUVWXYZ', 2017),
]

/** Case does not matter, and the arrows may be written as `ArrowUp` too. */
export function keyNamed(name: string): Key {
  const wanted = name.toLowerCase().replace(/^arrow/, '')
  const key = KEYS.find((candidate) => candidate.name.toLowerCase() === wanted)
  if (key) return key
  const names = KEYS.map((candidate) => candidate.name).filter((known) => known.length > 1)
  throw new UsageError(
    `There is no key '${name}'.${didYouMean(name, names)} Keys: ${names.join(', ')}, letters and digits.`,
  )
}

export function keyWithCode(code: unknown): Key | undefined {
  return KEYS.find((key) => key.code === code)
}

/** Presses and releases a key. */
export function pressKey(world: World, key: Key): void {
  const { holder } = world.focus
  const consumed = dispatch(world, key, enums.KeyType.Down) || holder?.component.key?.(holder, key)
  if (!consumed) key.act?.(world)
  dispatch(world, key, enums.KeyType.Up)
}

/** Bubbles from the focused node. Returns whether a handler consumed the key. */
function dispatch(world: World, key: Key, type: number): boolean {
  return bubble(world.focus.path, (node, stopPropagation) => {
    const { onKeyEvent } = node.props
    const event = {
      type,
      keyCode: key.code,
      keyText: `KEYCODE_${key.text}`,
      timestamp: timestampOf(node),
      stopPropagation,
    }
    if (onKeyEvent?.(event) === true) stopPropagation()
  })
}
