import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { blocksOf, brokenLinks } from './markdown.ts'
import { planOf } from './plan.ts'

test('a mark spares only the block just after it, and an unmarked block that cannot run is refused', () => {
  const source =
    '<!-- not run: a synopsis -->\n```\na\n```\n\n```\nb\n```\n\n- In a list:\n\n  ```sh\n  c && d # e\n  ```\n'
  const blocks = blocksOf('a.md', source)
  expect(blocks.map(({ place, notRun }) => [place, notRun])).toEqual([
    ['a.md:2', 'a synopsis'],
    ['a.md:6', undefined],
    ['a.md:12', undefined],
  ])
  expect(() => planOf(blocks[1])).toThrow('not run')
  expect(planOf(blocks[2]).commands).toEqual(['c', 'd'])
})

test('a link is broken without its file or its heading', () => {
  const folder = folderWith({
    'a.md':
      '# Top\n[a](#top) [b](#end) [c](c.md) <img src="d.gif">\n\n| [e](b.md#the-pages-tree) | [f](b.md#top) |\n|-|-|',
    'b.md': "## The page's `tree`",
  })
  expect(brokenLinks(join(folder, 'a.md'))).toEqual(['#end', 'c.md', 'd.gif', 'b.md#top'])
})
