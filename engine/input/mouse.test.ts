import { expect, test } from 'vitest'
import { show } from '../page/page.fixture.ts'

test('onMouse hears of each move of the mouse, innermost first, and never of a finger', async () => {
  const page = await show(`Column() {
    Row().width(40).height(40).onMouse((e) => console.log(\`inner \${e.x} \${e.action === MouseAction.Move}\`))
  }.padding(10).onMouse((e) => console.log(\`outer \${e.x} \${e.button === MouseButton.None}\`))`)
  await page.do('hover 15,15', 'hover 5,5', 'click 15,15')
  expect(page.logs).toEqual(['inner 5 true', 'outer 15 true', 'outer 5 true'])
})
