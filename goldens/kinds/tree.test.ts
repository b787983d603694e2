import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { box, Project } from '../verify.fixture.ts'

test('a tree golden has no source lines, so moving the code changes nothing', async () => {
  const project = new Project({ kind: 'tree' })
  await project.update(box())
  const [header, ...lines] = readFileSync(project.golden('.tree.txt'), 'utf8').split('\n')
  expect(header).toMatch(/^# arkshot tree; format 1; /)
  expect(lines).toEqual(['Stack#root 0,0 40x30', '  Row#box 4,6 10x8', ''])
  expect((await project.verify(`\n\n${box()}`)).status).toBe('passed')
})

test('CRLF, a BOM and other versions neither fail it nor have it rewritten', async () => {
  const project = new Project({ kind: 'tree' })
  await project.update(box())
  const file = project.golden('.tree.txt')
  const saved = `\uFEFF${readFileSync(file, 'utf8').replace(/harfbuzzjs [^,]+/, 'harfbuzzjs 0.1')}`.replaceAll(
    '\n',
    '\r\n',
  )
  writeFileSync(file, saved)
  expect((await project.update(box())).status).toBe('passed')
  expect(readFileSync(file, 'utf8')).toBe(saved)
  expect((await project.verify(box({ x: 5 }))).notes).toEqual([expect.stringContaining('harfbuzzjs 0.1')])
})

test('a change shows as a diff, with the component and its line', async () => {
  const project = new Project({ kind: 'tree' })
  await project.update(box())
  const outcome = await project.verify(box({ x: 5 }))
  const diff = '@@ -1,2 +1,2 @@\n Stack#root 0,0 40x30\n-  Row#box 4,6 10x8\n+  Row#box 5,6 10x8'
  expect(outcome).toMatchObject({ reason: 'tree', components: [{ id: 'box', source: 'Index.ets:5:5' }] })
  expect(outcome.message).toContain(diff)
  expect(String(project.evidence(outcome, 'difference'))).toBe(`--- expected\n+++ actual\n${diff}\n`)
})

test("a node's tree is measured from its own corner", async () => {
  const project = new Project({ kind: 'tree', node: '#box' })
  await project.update(box())
  expect(readFileSync(project.golden('.tree.txt'), 'utf8')).toMatch(/\nRow#box 0,0 10x8\n$/)
  await expect(project.verify(box(), { node: '#bx' })).rejects.toThrow("Did you mean '#box'")
})
