import type { DiffLine, PageComponent, PageFailure } from '../page-data.ts'
import { commandLine, element, notice } from './elements.ts'
import { picturesOf } from './pictures.ts'

const SIGNS = { same: ' ', removed: '−', added: '+', gap: ' ' }

function section(title: string, ...content: HTMLElement[]): HTMLElement {
  return element('section', {}, element('h3', {}, title), ...content)
}

function table(name: string, rows: readonly HTMLElement[]): HTMLElement {
  return element('div', { class: 'card' }, element('table', { class: name }, ...rows))
}

function row(name: string, ...cells: (string | undefined)[]): HTMLElement {
  return element('tr', { class: name }, ...cells.map((cell) => element('td', {}, cell)))
}

function diffRow({ kind, text, expectedLine, actualLine }: DiffLine): HTMLElement {
  return row(kind, expectedLine?.toString(), actualLine?.toString(), SIGNS[kind], text)
}

function componentRow({ label, source, code, pixels }: PageComponent): HTMLElement {
  return row('', label, source, code, pixels === undefined ? undefined : `${pixels.toLocaleString('en')} px`)
}

/** All that is known of one failure. */
export async function detailOf(failure: PageFailure): Promise<HTMLElement> {
  const { name, kind, reason, message, facts, notes, components, approval, diff } = failure
  return element(
    'article',
    {},
    element(
      'div',
      { class: 'title' },
      element('h2', {}, name),
      element('span', { class: 'tag failed' }, reason),
      element('span', { class: 'tag' }, kind),
    ),
    element('pre', { class: 'message' }, message),
    ...notes.map(notice),
    ...(await picturesOf(failure)),
    diff && table('diff', diff.map(diffRow)),
    components.length > 0 &&
      section(
        diff ? 'In the changed lines' : 'Under the changed pixels',
        table('components', components.map(componentRow)),
      ),
    section(
      'Approve',
      'command' in approval
        ? commandLine(approval.command, 'c')
        : element('p', { class: 'quiet' }, `This cannot be approved: ${approval.obstacle}.`),
    ),
    element('dl', {}, ...facts.flatMap(([label, value]) => [element('dt', {}, label), element('dd', {}, value)])),
  )
}
