import type { Declaration, ParseContext } from '../attributes/declare.ts'
import type { Node } from '../tree/node.ts'

/**
 * A node's `$attrs`: each declared attribute in its format, under what the component adds. As on the device, an
 * animated attribute has its final value.
 */
export function attributesOf(node: Node): Record<string, unknown> {
  const context: ParseContext = { ...node.world.parsing, unsupported() {} }
  const attrs: Record<string, unknown> = {}
  for (const [name, declaration] of node.type.declarations) {
    const shown = attributeOf(node, name, declaration, context) ?? declaration.unset
    if (shown !== undefined) attrs[name] = shown
  }
  const { id = '', width, height } = attrs
  const content = node.component.text?.(node)?.text
  const { backgroundPicture } = node.props
  if (backgroundPicture) attrs.backgroundImage = `${attrs.backgroundImage}, ImageRepeat.${backgroundPicture.repeat}`
  return { ...attrs, id, key: id, size: { width, height }, content, ...node.component.inspect?.(node, context) }
}

/** An inner prop or a shorthand shows only if it has a format, and a plain value shows as it is. */
function attributeOf(node: Node, name: string, declaration: Declaration, context: ParseContext): unknown {
  const given = node.given[name]
  const format = declaration.format ?? (declaration.kind === 'attribute' ? declaration.parse.format : undefined)
  if (declaration.kind === 'shorthand' || declaration.kind === 'no-effect') {
    if (given === undefined) return undefined
    return format ? format(given, given, context) : plain(context.resolve(given))
  }
  const value = node.world.animator.targetOf(node, name)
  if (value === undefined) return undefined
  if (format) return format(value, given, context)
  return declaration.kind === 'attribute' ? plain(value) : undefined
}

function plain(value: unknown): unknown {
  return typeof value === 'object' || typeof value === 'function' ? undefined : value
}
