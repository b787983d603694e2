/** `@ohos.UiTest`. Whatever of it is missing here fails the test that calls it. */
import { businessError, type Point } from '../../../core/index.ts'
import { pageStackOf } from '../../app/page-stack.ts'
import { keyWithCode, pressKey } from '../../input/keyboard.ts'
import type { World } from '../../page/world.ts'
import type { Node } from '../../tree/node.ts'
import { sessionOf } from '../session.ts'
import { componentFor, promising, typeAt } from './component.ts'
import { CLICK_MS, fingerOf, LONG_CLICK_MS } from './finger.ts'
import { MatchPattern, searchFor, selector } from './selector.ts'

const ASSERTION_FAILED = 17000003
const BACK_KEY = 2
const POLL_MS = 100
const DPI_PER_DENSITY = 160

/** By `UiDirection`: the side from which a fling starts toward the middle, so the side that it brings into view. */
const FLING_SIDES: readonly Point[] = [
  { x: -1, y: 0 },
  { x: 1, y: 0 },
  { x: 0, y: -1 },
  { x: 0, y: 1 },
]

/** The calls that a finger or the mouse makes. Points are in px. */
function pointerCalls(world: World) {
  const session = sessionOf(world)
  const finger = fingerOf(world)
  const { sizePx } = world.options
  const leftButton = (act: (point: Point) => Promise<void>) => async (point: Point, button: unknown) => {
    if (button !== 0) throw session.failure('Only the left button of the mouse is supported.')
    await finger.later(0, () => world.pointer.hover(point))
    await act(point)
  }
  return {
    click: (x: number, y: number) => finger.click({ x, y }),
    doubleClick: (x: number, y: number) => finger.doubleClick({ x, y }),
    longClick: (x: number, y: number) => finger.click({ x, y }, LONG_CLICK_MS),
    swipe: (x: number, y: number, toX: number, toY: number, speed: unknown) =>
      finger.swipe({ x, y }, { x: toX, y: toY }, { speed }),
    drag: (x: number, y: number, toX: number, toY: number, speed: unknown) =>
      finger.swipe({ x, y }, { x: toX, y: toY }, { speed, holdMs: LONG_CLICK_MS }),
    fling(from: Point | number, to: Point | number, stepPx: number, speed: unknown) {
      const side = typeof from === 'number' ? FLING_SIDES[from] : undefined
      if (!side) return finger.swipe(from as Point, to as Point, { speed, stepPx })
      const at = (share: number): Point => ({
        x: sizePx.width * (0.5 + side.x * share),
        y: sizePx.height * (0.5 + side.y * share),
      })
      return finger.swipe(at(0.25), at(0), { speed: to })
    },
    inputText: (point: Point, text: unknown) => typeAt(world, point, text, ''),
    mouseMoveTo: (point: Point) => finger.later(0, () => world.pointer.hover(point)),
    mouseClick: leftButton((point) => finger.click(point)),
    mouseDoubleClick: leftButton((point) => finger.doubleClick(point)),
    mouseLongClick: leftButton((point) => finger.click(point, LONG_CLICK_MS)),
  }
}

function driver(world: World, legacy: boolean): object {
  const session = sessionOf(world)
  const finger = fingerOf(world)
  const { sizePx, density } = world.options

  const find = async (on: unknown): Promise<Node[]> => {
    const search = searchFor(world, on)
    await finger.steady()
    return search()
  }
  const back = (): Promise<void> => finger.later(CLICK_MS, () => pageStackOf(world).pressBack())

  const calls = promising(world, {
    delayMs: (ms: unknown) => finger.sleep(Number(ms) || 0),
    waitForIdle: (quietMs: unknown, limitMs: unknown) => finger.steady(Number(quietMs) || 0, Number(limitMs) || 0),
    findComponent: async (on: unknown) => componentFor((await find(on))[0], legacy),
    async findComponents(on: unknown) {
      const found = await find(on)
      return found.length > 0 ? found.map((node) => componentFor(node, legacy)) : null
    },
    async waitForComponent(on: unknown, limitMs: unknown) {
      const search = searchFor(world, on)
      const endMs = world.clock.nowMs + Number(limitMs)
      do await finger.sleep(POLL_MS)
      while (search().length === 0 && world.clock.nowMs < endMs)
      return componentFor(search()[0], legacy)
    },
    async assertComponentExist(on: unknown) {
      const found = await find(on)
      session.verdict.assertions++
      // Tests catch this error to check that a component is absent, so it does not fail them by itself.
      if (found.length === 0) throw businessError(ASSERTION_FAILED, 'No component on the screen matches the selector.')
    },

    ...pointerCalls(world),

    pressBack: back,
    triggerKey(code: unknown) {
      if (code === BACK_KEY) return back()
      const key = keyWithCode(code)
      if (!key) throw session.failure(`The key code ${String(code)} is not supported.`)
      return finger.later(CLICK_MS, () => pressKey(world, key))
    },

    getDisplaySize: () => ({ x: sizePx.width, y: sizePx.height }),
    getDisplayDensity: () => ({ x: density * DPI_PER_DENSITY, y: density * DPI_PER_DENSITY }),
    getDisplayRotation: () => 0,
    wakeUpDisplay() {},
  })
  return session.strict('Driver', calls)
}

const numbered = (...names: string[]): object => Object.fromEntries(names.map((name, index) => [name, index]))

export function uiTest(world: World): object {
  const session = sessionOf(world)
  const classes = ['On', 'By', 'Component', 'UiComponent', 'UiWindow', 'PointerMatrix']
  return {
    ...Object.fromEntries(classes.map((name) => [name, session.unsupported(name)])),
    Driver: session.strict('Driver', { create: () => driver(world, false) }),
    UiDriver: session.strict('UiDriver', { create: () => driver(world, true) }),
    ON: selector(world, 'ON'),
    BY: selector(world, 'BY'),
    MatchPattern: { ...MatchPattern },
    UiDirection: numbered('LEFT', 'RIGHT', 'UP', 'DOWN'),
    MouseButton: numbered('MOUSE_BUTTON_LEFT', 'MOUSE_BUTTON_RIGHT', 'MOUSE_BUTTON_MIDDLE'),
    DisplayRotation: numbered('ROTATION_0', 'ROTATION_90', 'ROTATION_180', 'ROTATION_270'),
    WindowMode: numbered('FULLSCREEN', 'PRIMARY', 'SECONDARY', 'FLOATING'),
  }
}
