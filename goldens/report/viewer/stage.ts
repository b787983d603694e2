/** The panes that show a failure's pictures: which view, at what zoom, scrolled together. */

import type { Area, PictureRole } from '../page-data.ts'
import { button, element } from './elements.ts'
import type { Film } from './film.ts'

export type Films = { [R in PictureRole]?: Film | undefined }

const VIEWS = ['Side by side', 'Slider', 'Difference'] as const
type View = (typeof VIEWS)[number]

const LABELS = { expected: 'Expected', actual: 'Actual', difference: 'Difference' }
const MAX_ZOOM = 32
/** Fitting enlarges a small picture by a whole factor, up to this. */
const MAX_FIT = 3
/** Around a picture, in CSS px. */
const MARGIN = 16

/** These last from one failure to the next. */
let preferredView: View = 'Side by side'
let outlined = true

export class Stage {
  readonly toolbar: HTMLElement
  readonly panes = element('div', { class: 'panes' })
  readonly probe = element('output', { class: 'probe' })
  private readonly viewButtons = new Map<View, HTMLButtonElement>()
  private readonly percent = element('output', { class: 'zoom' })
  private readonly width: number
  private readonly height: number
  /** CSS px for each of the picture's; undefined to fit. */
  private zoom: number | undefined
  private scale = 1

  constructor(
    private readonly films: Films,
    private readonly bounds: Area | undefined,
  ) {
    const all = Object.values(films).filter((film) => film !== undefined)
    this.width = Math.max(...all.map((film) => film.width))
    this.height = Math.max(...all.map((film) => film.height))
    const possible = { 'Side by side': true, Slider: films.expected && films.actual, Difference: films.difference }
    for (const [index, view] of VIEWS.entries()) {
      const choose = button(view, () => this.choose(view), String(index + 1))
      choose.disabled = !possible[view]
      this.viewButtons.set(view, choose)
    }
    const outline = button('Outline', () => markOutline(!outlined), 'o', 'Outline the change')
    const markOutline = (on: boolean): void => {
      outlined = on
      outline.setAttribute('aria-pressed', String(on))
      this.panes.classList.toggle('outlined', on)
    }
    markOutline(outlined)
    this.toolbar = element(
      'div',
      { class: 'toolbar' },
      element('div', { class: 'group' }, ...this.viewButtons.values()),
      bounds && outline,
      this.percent,
      element(
        'div',
        { class: 'group' },
        button('−', () => this.zoomTo(2 ** (Math.ceil(Math.log2(this.scale)) - 1)), '-', 'Zoom out'),
        button('Fit', () => this.zoomTo(undefined), '0'),
        button('1:1', () => this.zoomTo(1), 'z', 'Real pixels'),
        button('+', () => this.zoomTo(2 ** (Math.floor(Math.log2(this.scale)) + 1)), '+', 'Zoom in'),
      ),
    )
    this.show(possible[preferredView] ? preferredView : 'Side by side')
    new ResizeObserver(() => this.layOut()).observe(this.panes)
  }

  private get viewports(): HTMLElement[] {
    return [...this.panes.querySelectorAll<HTMLElement>('.viewport')]
  }

  private choose(view: View): void {
    preferredView = view
    this.keepingCentre(() => this.show(view))
  }

  private zoomTo(zoom: number | undefined): void {
    this.keepingCentre(() => {
      this.zoom = zoom && Math.min(MAX_ZOOM, Math.max(1 / 8, zoom))
    })
  }

  /** Along an axis that shows the whole picture, the centre to keep is that of the change. */
  private keepingCentre(change: () => void): void {
    const area = this.bounds ?? { x: 0, y: 0, width: this.width, height: this.height }
    let x = area.x + area.width / 2
    let y = area.y + area.height / 2
    const [old] = this.viewports
    if (old && old.scrollWidth > old.clientWidth) x = (old.scrollLeft + old.clientWidth / 2 - MARGIN) / this.scale
    if (old && old.scrollHeight > old.clientHeight) y = (old.scrollTop + old.clientHeight / 2 - MARGIN) / this.scale
    change()
    this.layOut()
    for (const port of this.viewports) {
      port.scrollTo(MARGIN + x * this.scale - port.clientWidth / 2, MARGIN + y * this.scale - port.clientHeight / 2)
    }
  }

  private layOut(): void {
    const [port] = this.viewports
    if (!port?.isConnected) return
    const room = { width: port.offsetWidth - 2 * MARGIN - 1, height: window.innerHeight * 0.6 - 2 * MARGIN - 1 }
    const fit = Math.min(room.width / this.width, room.height / this.height, MAX_FIT)
    this.scale = this.zoom ?? (fit < 1 ? Math.max(fit, 0.01) : Math.floor(fit))
    this.panes.style.setProperty('--scale', String(this.scale))
    this.panes.classList.toggle('pixelated', this.scale >= 1)
    this.percent.textContent = `${Math.round(this.scale * 100)}%`
  }

  private show(view: View): void {
    for (const [name, choose] of this.viewButtons) choose.setAttribute('aria-pressed', String(name === view))
    const roles = view === 'Difference' ? (['difference'] as const) : (['expected', 'actual'] as const)
    const shown = roles.filter((role) => this.films[role])
    this.panes.replaceChildren(...(view === 'Slider' ? [this.slider()] : shown.map((role) => this.pane([role]))))
  }

  private slider(): HTMLElement {
    const pane = this.pane(['expected', 'actual'])
    const range = element('input', { type: 'range', step: 'any', 'aria-label': 'Divider' })
    const divide = (): void => pane.style.setProperty('--divider', `${range.value}%`)
    const { bounds } = this
    range.valueAsNumber = bounds ? (100 * (bounds.x + bounds.width / 2)) / this.width : 50
    range.addEventListener('input', divide)
    divide()
    pane.classList.add('slider')
    pane.querySelector('.sheet')?.append(element('div', { class: 'divider' }), range)
    return pane
  }

  private pane(roles: readonly PictureRole[]): HTMLElement {
    const caption = element('figcaption')
    const sheet = placed(element('div', { class: 'sheet' }), this.width, this.height)
    for (const role of roles) {
      const film = this.films[role]
      if (!film) continue
      caption.append(
        element('span', { class: role }, LABELS[role], element('small', {}, `${film.width}×${film.height}`)),
      )
      sheet.append(element('div', { class: `layer ${role}` }, placed(film.surface, film.width, film.height)))
    }
    const { bounds } = this
    if (bounds)
      sheet.append(placed(element('div', { class: 'bounds' }), bounds.width, bounds.height, bounds.x, bounds.y))
    sheet.addEventListener('pointermove', ({ clientX, clientY }) => {
      const { left, top } = sheet.getBoundingClientRect()
      this.inspect(Math.floor((clientX - left) / this.scale), Math.floor((clientY - top) / this.scale))
    })
    const port = element('div', { class: 'viewport', tabindex: '0' }, sheet)
    port.addEventListener('scroll', () => {
      for (const other of this.viewports) if (other !== port) other.scrollTo(port.scrollLeft, port.scrollTop)
    })
    return element('figure', {}, caption, port)
  }

  /** A change of one level cannot be seen, so the colours under the pointer are written out, as #AARRGGBB. */
  private inspect(x: number, y: number): void {
    const colors = (['expected', 'actual'] as const).flatMap((role) => {
      const [r = 0, g = 0, b = 0, a] = this.films[role]?.context?.getImageData(x, y, 1, 1).data ?? []
      if (a === undefined) return []
      const hex = [a, r, g, b].map((level) => level.toString(16).padStart(2, '0'))
      return `${role} #${hex.join('').toUpperCase()}`
    })
    this.probe.textContent = [`${x},${y}`, ...colors].join(' · ')
  }
}

/** Gives the style sheet a box in the picture's px, which it multiplies by `--scale`. */
function placed(box: HTMLElement, width: number, height: number, x = 0, y = 0): HTMLElement {
  for (const [name, value] of Object.entries({ width, height, x, y })) box.style.setProperty(`--${name}`, `${value}px`)
  return box
}
