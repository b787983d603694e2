import { afterAll, expect, test } from 'vitest'
import { seededRandom } from '../../core/index.ts'
import { refuseNonFinite } from '../paint/finite.fixture.ts'
import { anything, type Call, COMPONENTS, exercise, methodsOf, pick } from './junk.fixture.ts'

afterAll(refuseNonFinite())

const AROUND = ['Column', 'Row', 'Stack', 'Scroll', 'Flex', 'RelativeContainer']

test.each(COMPONENTS)('%s is laid out, painted, touched and animated with junk in every attribute', async (name) => {
  const random = seededRandom([...name].reduce((seed, letter) => seed * 3 + letter.charCodeAt(0), 0))
  const callOf = (method: string): Call => [method, anything(random), anything(random)]
  const universal = Array.from({ length: 8 }, () => pick(random, methodsOf(name, false)))
  for (const methods of [methodsOf(name, true), universal])
    await expect(exercise(name, methods.map(callOf), pick(random, AROUND))).resolves.toBeUndefined()
})

test.each<[string, ...Call[]]>([
  ['WaterFlow', ['cachedCount', 1e300]],
  ['ListItemGroup', ['margin', -200]],
  ['ListItemGroup', ['padding', { left: 1e300, right: '1e9%' }]],
  ['Column', ['width', Number.MAX_VALUE]],
  ['Polyline', ['strokeDashArray', { length: 1e9 }]],
  ['Slider', ['$create', { max: 1e9 }], ['showSteps', true], ['width', 1e9]],
  ['Rating', ['stars', 1e9], ['width', 1e9]],
  ['TextPicker', ['defaultPickerItemHeight', 1e-9], ['height', 100]],
  ['Text', ['fontSize', 1], ['letterSpacing', 9e5], ['decoration', { type: 1, style: 4 }]],
  ['ImageSpan', ['visibility', 2]],
])('%s survives %j', async (name, ...calls) => {
  await expect(exercise(name, calls, 'Scroll')).resolves.toBeUndefined()
})
