import { Command } from 'commander'
import { expect, test } from 'vitest'
import { sceneOptionsOf, withSceneOptions } from './scene-options.ts'

function optionsOf(...args: string[]) {
  const command = withSceneOptions(new Command().exitOverride().configureOutput({ writeErr() {} }))
  return sceneOptionsOf(command.parse(args, { from: 'user' }).opts())
}

test('mocks, storage and parameters are gathered by name', () => {
  const args = ['--mock', '@ohos.a=a.ts', '--storage', 'n=1', '--storage', 'text="a=b"', '--params', '{"id":7}']
  expect(optionsOf(...args)).toMatchObject({
    mocks: { '@ohos.a': 'a.ts' },
    storage: { n: 1, text: 'a=b' },
    params: { id: 7 },
  })
})

test('a URL keeps the equals signs of its query', () => {
  expect(optionsOf('--url', 'https://a.b/c?d=1=c.png', '--url', 'http://e=e.png').urls).toEqual({
    'https://a.b/c?d=1': 'c.png',
    'http://e': 'e.png',
  })
})

test.each([
  ['--url', 'https://a.b', 'URL=FILE'],
  ['--mock', 'a.ts', 'NAME=FILE'],
  ['--storage', 'user=Ada', 'double quotes'],
])('%s %s is refused', (flag, value, words) => {
  expect(() => optionsOf(flag, value)).toThrow(words)
})
