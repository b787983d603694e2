import { fields, type Size } from '../../core/index.ts'
import { layoutRoot } from '../../layout/index.ts'
import { fixedLength } from '../attributes/values.ts'
import type { World } from '../page/world.ts'
import { runChain } from '../tree/chain-run.ts'
import { Node } from '../tree/node.ts'
import { nodeTypeOf } from '../tree/node-type.ts'
import type { Kit } from './define.ts'

const FONT_OPTIONS = ['fontSize', 'fontStyle', 'fontWeight', 'fontFamily', 'letterSpacing']
const BLOCK_OPTIONS = ['textAlign', 'maxLines', 'lineHeight', 'baselineOffset', 'textCase', 'textIndent', 'wordBreak']
const UNBOUNDED_PX = 1e7

/** Lays out a Text that is in no tree, so that the answer is the one that a real Text would give. In px. */
function sizeOfText(world: World, raw: unknown, names: readonly string[], widthPx: number | undefined): Size {
  const options = fields(raw)
  const location = world.reporter.caller()
  const [page, text] = ['Page', 'Text'].map((name) => new Node(world, nodeTypeOf(name), () => location)) as [Node, Node]
  runChain(
    text,
    (chain) => {
      chain.$create(options.textContent)
      for (const name of names) if (options[name] !== undefined) chain.$target.call(name, options[name])
    },
    true,
  )
  page.children = [text]
  text.parent = page
  layoutRoot(page, { width: widthPx ?? UNBOUNDED_PX, height: UNBOUNDED_PX })
  text.component.dispose?.(text)
  return { width: widthPx ?? text.box.rect.width, height: text.box.rect.height }
}

function measurer(world: World): object {
  return {
    measureText: (options: unknown) => sizeOfText(world, options, FONT_OPTIONS, undefined).width,
    measureTextSize: (options: unknown) =>
      sizeOfText(
        world,
        options,
        [...FONT_OPTIONS, ...BLOCK_OPTIONS],
        fixedLength(fields(options).constraintWidth, world.parsing),
      ),
  }
}

export const measure: Kit = {
  modules: [{ specifiers: ['@ohos.measure'], kit: '@kit.ArkUI', name: 'MeasureText', members: measurer }],
  uiContext: { getMeasureUtils: (world) => () => world.once(measurer) },
}
