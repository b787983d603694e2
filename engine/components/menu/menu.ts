import { allCorners, fields, formatColor } from '../../../core/index.ts'
import { type Builder, builder } from '../../attributes/builder.ts'
import { shorthand, stored } from '../../attributes/declare.ts'
import { paletteOf } from '../../overlay/palette.ts'
import { builderOf, type Options, part } from '../../overlay/parts.ts'
import type { World } from '../../page/world.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent } from '../define.ts'
import { layoutRows } from './layout.ts'
import { handedOn, label } from './row.ts'

const RADIUS_VP = 20
const MIN_WIDTH_VP = 156
/** Of the window's width. */
const MAX_WIDTH_SHARE = 2 / 3

export const menuAttributes = {
  font: handedOn(),
  fontColor: handedOn(),
  fontSize: shorthand<[size: unknown]>((writer, size) => writer.write('font', { size })),
  radius: shorthand<[radius: unknown]>((writer, radius) => writer.call('borderRadius', radius)),
}

/** The floating panel that holds `node`, if there is one. */
function panelAround(node: Node): Node | undefined {
  const { parent } = node
  return parent && (parent.component.name === 'MenuWrapper' ? node : panelAround(parent))
}

/** Rows of one width. In a floating panel, that has the background and takes the menu's corners. */
export const Menu = defineComponent({
  name: 'Menu',
  attributes: menuAttributes,
  container: true,
  create(writer) {
    writer.call('padding', 4)
  },
  updated(node) {
    const round = (): void => panelAround(node.base)?.set('borderRadius', node.props.borderRadius)
    if (node.given.borderRadius !== undefined) node.world.scheduler.post(round, node.site)
  },
  look({ base, given, world }) {
    const plain = given.backgroundColor === undefined && !panelAround(base)
    return {
      ...(plain && { backgroundColor: paletteOf(world).card }),
      ...(given.borderRadius === undefined && { radii: allCorners(RADIUS_VP * world.units.vp) }),
    }
  },
  focusAxis: () => 'vertical',
  layout(node, space) {
    const { units, options } = node.world
    const least = MIN_WIDTH_VP * units.vp
    return layoutRows(node, space, [least, Math.max(least, options.sizePx.width * MAX_WIDTH_SHARE)])
  },
})

function caption(world: World, raw: unknown, font: Options): Builder | undefined {
  if (!raw) return undefined
  const look = { padding: { left: 12, right: 12 }, constraintSize: { minHeight: 48 } }
  const text = label(raw, formatColor(world.theme.textSecondary), font)
  return builder(raw, world.parsing) ?? builderOf(() => [part('Row', look, text)])
}

export const MenuItemGroup = defineComponent({
  name: 'MenuItemGroup',
  attributes: { captions: stored<Options>({ initial: {}, dirties: 'nothing' }) },
  container: true,
  create: (writer, options) => writer.write('captions', fields(options)),
  slots: ({ props, world }) => [
    caption(world, props.captions.header, { size: 18, weight: 700 }),
    caption(world, props.captions.footer, { size: 14 }),
  ],
  focusAxis: () => 'vertical',
  layout: (node, space) => layoutRows(node, space),
})
