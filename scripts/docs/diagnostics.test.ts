import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import promised from '../surface/first-release.json' with { type: 'json' }

test('the manual explains each diagnostic code', () => {
  const manual = readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8')
  expect(promised.diagnosticCodes.split(' ').filter((code) => !manual.includes(`\`${code}\``))).toEqual([])
})
