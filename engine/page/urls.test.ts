import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { pngOf } from '../images/image.fixture.ts'
import { colorAt, rectOf, show } from './page.fixture.ts'

const ADDRESS = 'https://example.com/a.png?size=2'

test('a URL that has a file shows it, with its proportions and its event', async () => {
  const file = join(folderWith({ 'a.png': pngOf(2, 1, 0xffff0000, 0xffff0000) }), 'a.png')
  const page = await show(
    `Column() {
      Image('${ADDRESS}').id('a').width(40).onComplete(() => console.log('complete'))
      Image('https://example.com/a.png').width(40)
    }`,
    { urls: { [ADDRESS]: file } },
  )
  expect(rectOf(page, 'a')).toMatchObject({ width: 40, height: 20 })
  expect(await colorAt(page, 20, 10)).toBe('#FFFF0000')
  expect(page.logs).toContain('complete')
  expect(page.warnings).toMatchObject([{ code: 'network-file', location: { line: 6 } }])
})

test('a missing file, or a name that is no URL, is a wrong call', async () => {
  await expect(show('Row()', { urls: { [ADDRESS]: 'none.png' } })).rejects.toThrow("There is no file 'none.png'")
  await expect(show('Row()', { urls: { 'a.png': 'package.json' } })).rejects.toThrow('not an http or https URL')
})
