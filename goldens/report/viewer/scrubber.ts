import { button, element } from './elements.ts'
import { type Film, SAME_TIME_MS } from './film.ts'

/** Every time at which any of the films shows a new frame. */
function timelineOf(films: readonly Film[], firstDifferenceMs: number): number[] {
  const times = [firstDifferenceMs, ...films.flatMap((film) => film.times)].sort((a, b) => a - b)
  return times.filter((time, index) => time - (times[index - 1] ?? -Infinity) > SAME_TIME_MS)
}

/** Keeps `films` at one time, seeking them in order. It resolves once they show the first difference. */
export async function scrubber(films: readonly Film[], firstDifferenceMs: number | undefined): Promise<HTMLElement> {
  const times = timelineOf(films, firstDifferenceMs ?? 0)
  const first = times.findLastIndex((time) => time <= (firstDifferenceMs ?? 0))
  const range = element('input', { type: 'range', min: '0', max: String(times.length - 1), 'aria-label': 'Frame' })
  const clock = element('output', { class: 'clock' })
  const timeAt = (index: number): number => times[index] ?? 0
  let shown = -1
  let seeking = false
  let playback: object | undefined

  /** A drag asks faster than frames decode, so only the newest request is served. */
  async function goTo(index: number): Promise<void> {
    range.valueAsNumber = index
    if (seeking) return
    seeking = true
    try {
      while (shown !== range.valueAsNumber) {
        shown = range.valueAsNumber
        for (const film of films) await film.seek(timeAt(shown))
      }
      clock.textContent = `${Math.round(timeAt(shown))} ms`
      range.setAttribute('aria-valuetext', clock.textContent)
    } catch {
      clock.textContent = 'damaged frame'
    } finally {
      seeking = false
    }
  }

  function pause(): void {
    playback = undefined
    toggle.textContent = 'Play'
  }

  async function play(): Promise<void> {
    const own = {}
    playback = own
    toggle.textContent = 'Pause'
    const from = shown >= times.length - 1 ? 0 : shown
    const start = performance.now() - timeAt(from)
    for (let index = from; playback === own && range.isConnected; ) {
      await goTo(index)
      if (index === times.length - 1) return pause()
      await new Promise(requestAnimationFrame)
      index = times.findLastIndex((time) => time <= performance.now() - start)
    }
  }

  function stopAt(index: number): void {
    pause()
    void goTo(index)
  }

  const toggle = button('Play', () => (playback ? pause() : void play()), 'p', 'Play or pause')
  range.addEventListener('input', () => stopAt(range.valueAsNumber))
  await goTo(first)
  return element(
    'div',
    { class: 'scrubber' },
    element(
      'div',
      { class: 'group' },
      button('‹', () => stopAt(range.valueAsNumber - 1), ',', 'Previous frame'),
      toggle,
      button('›', () => stopAt(range.valueAsNumber + 1), '.', 'Next frame'),
    ),
    range,
    clock,
    firstDifferenceMs !== undefined && button('First difference', () => stopAt(first), 'f'),
  )
}
