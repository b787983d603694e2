import { element } from './elements.ts'
import type { FailureList } from './failure-list.ts'

const LEGEND = { 'j k': 'failure', '1 2 3': 'view', '+ - z 0': 'zoom', ', . p': 'frame', c: 'copy', t: 'theme' }

export function keyLegend(): HTMLElement {
  const entries = Object.entries(LEGEND).map(([keys, use]) =>
    element('span', {}, ...keys.split(' ').map((key) => element('kbd', {}, key)), use),
  )
  return element('div', { class: 'legend' }, ...entries)
}

/** Keys move in the list, or press the button whose `data-key` they are. */
export function listenForKeys(list: FailureList): void {
  function act(key: string, target: EventTarget | null): boolean {
    const typing = target === list.filter
    const inList = typing || target === document.body || (target instanceof Node && list.items.contains(target))
    if (inList && (key === 'ArrowDown' || key === 'ArrowUp')) list.step(key === 'ArrowDown' ? 1 : -1)
    else if (typing) {
      if (key !== 'Enter') return false
      list.filter.blur()
    } else if (key === 'j' || key === 'k') list.step(key === 'j' ? 1 : -1)
    else if (key === '/') list.filter.focus()
    else {
      const keyed = [...document.querySelectorAll<HTMLElement>('[data-key]')]
      const pressed = keyed.find(({ dataset }) => dataset.key === (key === '=' ? '+' : key))
      pressed?.click()
      return pressed !== undefined
    }
    return true
  }

  document.addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey || event.altKey) && act(event.key, event.target)) event.preventDefault()
  })
}
