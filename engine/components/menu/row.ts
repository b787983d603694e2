/** What the rows of a menu and the button of a Select share. */
import { allCorners, enums, fields, mapCorners, over, resolveLength } from '../../../core/index.ts'
import { type Attribute, attribute } from '../../attributes/declare.ts'
import { type Part, part } from '../../overlay/parts.ts'
import type { Node } from '../../tree/node.ts'
import type { Look } from '../define.ts'

const DISABLED_OPACITY = 0.4

/** An attribute whose argument is handed as it is to one of the component's parts, which parses it. */
export function handedOn(): Attribute<unknown, unknown> {
  return attribute<unknown, unknown>({ parse: (raw) => raw ?? undefined, dirties: 'nothing' })
}

/** One line of text. Later fonts override earlier ones field by field. */
export function label(text: unknown, fontColor: unknown, ...fonts: unknown[]): Part {
  const font = Object.assign({ size: 16 }, ...fonts.map(fields))
  const textOverflow = { overflow: enums.TextOverflow.Ellipsis }
  return part('Text', { $create: text, font, fontColor, maxLines: 1, textOverflow, flexShrink: 1 })
}

/** The page's background and corners, or else these, under the tint of a press or a hover. */
export function pressableLook({ props, given, states, frame, world }: Node, radiusVp: number): Look {
  const { clickEffect, hover } = world.theme
  const base = props.backgroundColor
  const tint = states.has('pressed') ? clickEffect : states.has('hovered') ? hover : undefined
  return {
    backgroundColor: tint === undefined ? base : over(tint, base),
    radii:
      (given.borderRadius ?? fields(given.border).radius) !== undefined
        ? mapCorners(props.borderRadius, (radius) => resolveLength(radius, frame.width))
        : allCorners(radiusVp * world.units.vp),
    opacity: props.opacity * (props.enabled ? 1 : DISABLED_OPACITY),
  }
}
