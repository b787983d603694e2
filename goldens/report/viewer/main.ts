/** The script of report.html. It runs in a browser: see ../viewer-assets.ts for how it gets there. */

import type { PageFailure, PageSummary } from '../page-data.ts'
import { detailOf } from './detail.ts'
import { button, commandLine, element, notice } from './elements.ts'
import { FailureList } from './failure-list.ts'
import { keyLegend, listenForKeys } from './keys.ts'

function dataIn<Data>(name: string): Data[] {
  return [...document.querySelectorAll(`script.${name}`)].map((script) => JSON.parse(script.textContent))
}

function switchTheme(): void {
  const { dataset } = document.documentElement
  const dark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  dataset.theme = dark ? 'light' : 'dark'
}

const main = element('main')
let newest: PageFailure | undefined

async function show(failure: PageFailure | undefined): Promise<void> {
  newest = failure
  const detail = failure ? await detailOf(failure) : element('p', { class: 'empty' }, 'No failure matches.')
  if (newest !== failure) return
  main.replaceChildren(detail)
  main.scrollTo(0, 0)
  // A sandboxed frame, as some CI servers show artifacts in, may not change its address.
  try {
    if (failure) history.replaceState(null, '', `#${new URLSearchParams({ case: failure.id })}`)
  } catch {}
}

const [summary = { counts: [], notes: [] }] = dataIn<PageSummary>('summary')
const { compare } = new Intl.Collator('en', { numeric: true })
const failures = dataIn<PageFailure>('failure').sort((a, b) => compare(a.name, b.name))
const list = new FailureList(failures, show)
document.body.append(
  element(
    'header',
    {},
    element('h1', {}, 'arkshot', element('span', {}, 'golden report')),
    ...summary.counts.map(([label, count]) =>
      element('span', { class: `tag ${label}` }, `${count.toLocaleString('en')} ${label}`),
    ),
    element(
      'div',
      { class: 'end' },
      summary.approveAll && commandLine(summary.approveAll),
      button('Theme', switchTheme, 't', 'Light or dark'),
    ),
  ),
  element('div', { class: 'notes' }, ...summary.notes.map(notice)),
  element('aside', {}, element('div', { class: 'search' }, list.filter, list.count), list.items, keyLegend()),
  main,
)
list.open(new URLSearchParams(location.hash.slice(1)).get('case'))
listenForKeys(list)
