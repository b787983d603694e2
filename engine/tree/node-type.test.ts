import { expect, test } from 'vitest'
import { catalog } from '../../core/index.ts'
import { vocabulary } from './node-type.ts'

test('every declared attribute is one that ArkUI has, in the same place', () => {
  expect([...vocabulary.universalAttributes].filter((name) => !catalog.universalAttributes.includes(name))).toEqual([])
  for (const [component, attributes] of vocabulary.components) {
    const real = [...catalog.universalAttributes, ...catalog.components.get(component)]
    expect
      .soft(
        [...attributes].filter((name) => !real.includes(name)),
        component,
      )
      .toEqual([])
  }
})
