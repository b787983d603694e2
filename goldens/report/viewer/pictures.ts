import type { PageFailure, PictureRole } from '../page-data.ts'
import { element, notice } from './elements.ts'
import { loadFilm } from './film.ts'
import { liveDifference } from './live-difference.ts'
import { scrubber } from './scrubber.ts'
import { type Films, Stage } from './stage.ts'

const ROLES: readonly PictureRole[] = ['expected', 'actual', 'difference']

/** A failure's pictures with their controls, and a notice for each that cannot be shown in full. */
export async function picturesOf(failure: PageFailure): Promise<HTMLElement[]> {
  const films: Films = {}
  const notices: HTMLElement[] = []
  for (const role of ROLES) {
    const picture = failure.pictures[role]
    if (!picture) continue
    try {
      films[role] = await loadFilm(picture)
    } catch {
      const why = picture.embedded
        ? 'it is not a whole PNG'
        : `${decodeURIComponent(picture.url)} is not beside this report`
      notices.push(notice(`The ${role} picture cannot be shown: ${why}.`))
    }
  }
  const { expected, actual } = films
  if (!expected && !actual) return notices
  if (!(expected ?? actual)?.context) {
    const limit = failure.kind === 'animation' ? ', so they play by themselves and cannot be scrubbed' : ''
    notices.push(notice(`These pictures are files beside this report${limit}.`))
  }

  const animated = [expected, actual].some((film) => film?.times.length)
  const changed = element('output', { class: 'changed' })
  if (expected && actual && !films.difference) {
    films.difference = liveDifference(expected, actual, (pixels) => {
      changed.textContent = `${pixels.toLocaleString('en')} px changed${animated ? ' in this frame' : ''}`
    })
    if (!animated) await films.difference?.seek(0)
  }
  const stage = new Stage(films, failure.bounds)
  const inOrder = ROLES.flatMap((role) => films[role] ?? [])
  const controls = animated && (await scrubber(inOrder, failure.firstDifferenceMs))
  const status = element('div', { class: 'status' }, changed, stage.probe)
  return [...notices, element('section', { class: 'card' }, stage.toolbar, controls, stage.panes, status)]
}
