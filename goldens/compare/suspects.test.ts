import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { suspectFrom } from './suspects.ts'

const LINE = "Text('设置')"

test.each([
  ['GBK', 2, Buffer.from("\nText('\xc9\xe8\xd6\xc3')\n", 'latin1')],
  ['UTF-16LE', 2, Buffer.from(`\ufeff\r\n${LINE}\r\n`, 'utf16le')],
  ['UTF-16BE', 2, Buffer.from(`\n${LINE}\n`, 'utf16le').swap16()],
  ['UTF-8 with a BOM', 1, `\ufeff${LINE}\n`],
  ['UTF-8 with lone CRs', 2, `\r${LINE}\rRow()`],
])('a line of a source in %s is quoted as it reads', (_, line, bytes) => {
  const root = folderWith({ 'A.ets': bytes })
  expect(suspectFrom({ type: 'Text', source: `${join(root, 'A.ets')}:${line}:1` }, root).code).toBe(LINE)
})
