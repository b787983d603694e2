/** Compiles attribute chains, wherever they stand, and checks each name against where it stands. */
import { didYouMean } from '../core/index.ts'
import { isVirtual } from './parse.ts'
import type { Scope } from './scope.ts'
import { arrow, block, CHAIN, from, invoke, literal, name, parameter, record, self, statement } from './syntax.ts'
import { compileArgument } from './two-way.ts'
import { type TS, ts } from './typescript.ts'

/** One `.name(args)` of a chain. */
export interface Link {
  readonly name: TS.MemberName
  readonly args: readonly TS.Expression[]
}

/** Where a chain stands. `component` is undefined where only universal attributes make sense. */
interface Place {
  readonly kind: 'component' | 'extend' | 'styles' | 'state'
  readonly component: string | undefined
}

/** Splits `head.a().b()` into the head and its links. The head is a call, a component, or the parser's stand-in. */
export function splitChain(expression: TS.Expression): { head: TS.Expression; links: Link[] } {
  const links: Link[] = []
  let head = expression
  while (ts.isCallExpression(head) && ts.isPropertyAccessExpression(head.expression)) {
    const inner = head.expression.expression
    if (!ts.isCallExpression(inner) && !ts.isEtsComponentExpression(inner) && !isVirtual(inner)) break
    links.push({ name: head.expression.name, args: head.arguments })
    head = inner
  }
  return { head, links: links.reverse() }
}

export function chainFunction(statements: readonly TS.Statement[]): TS.Expression {
  return arrow(block(statements), [parameter(CHAIN)])
}

export function compileLinks(links: readonly Link[], place: Place, scope: Scope): TS.Statement[] {
  return links.flatMap((link) => {
    const call = compileLink(link, place, scope)
    return call ? [from(link.name, statement(from(link.name, call)))] : []
  })
}

/** The body of a `@Styles` or `@Extend` function. */
export function compileStyleBody(body: TS.Block | undefined, place: Place, scope: Scope): TS.Block {
  const statements = (body?.statements ?? []).flatMap((node: TS.Statement) => {
    const chain = ts.isExpressionStatement(node) ? splitChain(node.expression) : undefined
    if (chain && isVirtual(chain.head)) return compileLinks(chain.links, place, scope)
    if (place.kind === 'styles' && ts.isIfStatement(node)) {
      const message = "Logical components cannot be used in @Styles: the attributes in this 'if' have no effect."
      scope.unit.warn(node, 'styles-logic', message)
    } else if (!ts.isEmptyStatement(node)) {
      const message = 'Only attribute calls, each starting with a dot, can be written in @Styles and @Extend.'
      scope.unit.error(node, 'attributes-only', message)
    }
    return []
  })
  return block(statements)
}

/** A call of the `@Styles` of that name; the struct's own comes before a global one. */
function styleCall(style: string, scope: Scope): TS.Expression | undefined {
  if (scope.ownStyles.has(style)) return invoke(self(), style, [name(CHAIN)])
  return scope.styles.globalStyles.has(style) ? invoke(name(style), 'call', [self(), name(CHAIN)]) : undefined
}

function compileLink(link: Link, place: Place, scope: Scope): TS.Expression | undefined {
  const { unit } = scope
  const attribute = link.name.text
  const args = (): TS.Expression[] => link.args.map((arg) => scope.plain(arg))

  for (const extension of scope.styles.extensions.values()) {
    if (extension.name !== attribute || extension.component !== place.component) continue
    const callee = name(extension.emittedName)
    return extension.animatable
      ? invoke(name(CHAIN), from(link.name, name('$animatable')), [literal(attribute), callee, ...args()])
      : invoke(callee, from(link.name, name('call')), [self(), name(CHAIN), ...args()])
  }

  const style = styleCall(attribute, scope)
  if (style && link.args[0]) unit.error(link.args[0], 'styles-parameter', '@Styles cannot have parameters.')
  if (style) return style

  const universal = unit.vocabulary.universalAttributes.has(attribute)
  const own = unit.vocabulary.components.get(place.component ?? '')?.has(attribute)
  if (!universal && !own) refuse(link, place, scope)
  else if (!universal && place.kind === 'state') {
    const message = `stateStyles supports only universal attributes: '${attribute}' is ${place.component}'s own and has no effect here. Use attributeModifier to change it by state.`
    unit.warn(link.name, 'state-styles-own-attribute', message)
  } else {
    const states = attribute === 'stateStyles' && link.args[0] ? compileStates(link.args[0], place, scope) : undefined
    return invoke(name(CHAIN), link.name, states ? [states] : link.args.map((arg) => compileArgument(arg, scope)))
  }
  return undefined
}

function refuse(link: Link, place: Place, scope: Scope): void {
  const { unit } = scope
  const { components, universalAttributes } = unit.vocabulary
  const attribute = link.name.text
  const extensions = [...scope.styles.extensions.values()]
  const extension = extensions.find((candidate) => candidate.name === attribute)
  const owners = [...components].filter(([, attributes]) => attributes.has(attribute)).map(([owner]) => owner)
  const target = place.component ?? (place.kind === 'component' ? 'a custom component' : 'every component')

  if (!extension && owners.length === 0) {
    const known = [
      ...universalAttributes,
      ...(components.get(place.component ?? '') ?? []),
      ...extensions.filter(({ component }) => component === place.component).map((usable) => usable.name),
      ...scope.styles.globalStyles,
      ...scope.ownStyles,
    ]
    const message = `'${attribute}' is not an attribute of ${target}, nor a @Styles or @Extend function of this file.`
    unit.error(link.name, 'unknown-attribute', message + didYouMean(attribute, known))
    return
  }
  const owner = extension?.component ?? (owners.includes('Text') ? 'Text' : owners[0])
  const fact = `'${attribute}' belongs to ${owner}${!extension && owners.length > 1 ? ' and others' : ''}`
  if (place.kind === 'state' && !place.component) {
    const message = `stateStyles supports only universal attributes: ${fact} and has no effect here.`
    unit.warn(link.name, 'state-styles-own-attribute', message)
  } else if (place.kind === 'styles') {
    const message = `@Styles supports only universal attributes and events: ${fact}. Use @Extend(${owner}) for it.`
    unit.error(link.name, 'styles-own-attribute', message)
  } else if (place.kind === 'extend') {
    const message = `An extension of ${target} can call only the attributes of ${target}: ${fact}.`
    unit.error(link.name, 'extend-foreign-attribute', message)
  } else unit.error(link.name, 'unknown-attribute', `${fact}, not to ${target}.`)
}

const STATES = ['normal', 'pressed', 'focused', 'disabled', 'selected', 'hovered', 'clicked']

/** The argument of `stateStyles`, as a function of the chain for each state. */
function compileStates(argument: TS.Expression, outer: Place, scope: Scope): TS.Expression | undefined {
  if (!ts.isObjectLiteralExpression(argument)) return undefined
  const place: Place = { kind: 'state', component: outer.component }
  return record(
    argument.properties.flatMap((property) => {
      const state =
        property.name && ts.isStringLiteral(property.name) ? property.name.text : (property.name?.getText() ?? '')
      if (STATES.includes(state) && ts.isPropertyAssignment(property)) {
        return [[state, chainFunction(compileState(property.initializer, place, scope))] as const]
      }
      scope.unit.error(property, 'unknown-state', `stateStyles has no state '${state}'.${didYouMean(state, STATES)}`)
      return []
    }),
  )
}

function compileState(value: TS.Expression, place: Place, scope: Scope): TS.Statement[] {
  if (ts.isObjectLiteralExpression(value)) {
    // The parser reads `{ .a().b() }` as an object with one unnamed property for each chain.
    return value.properties.flatMap((property) => {
      const chain = ts.isPropertyAssignment(property) ? splitChain(property.initializer) : undefined
      if (chain && isVirtual(chain.head)) return compileLinks(chain.links, place, scope)
      scope.unit.error(
        property,
        'attributes-only',
        'Only attribute calls, each starting with a dot, can be written here.',
      )
      return []
    })
  }
  const reference = ts.isCallExpression(value) ? value.expression : value
  const style = ts.isPropertyAccessExpression(reference) ? reference.name.text : reference.getText()
  const call = styleCall(style, ts.isIdentifier(reference) ? { ...scope, ownStyles: new Set() } : scope)
  if (call) return [statement(call)]
  if (style !== 'undefined') {
    const hint = didYouMean(style, [...scope.ownStyles, ...scope.styles.globalStyles])
    scope.unit.error(
      value,
      'unknown-style',
      `A state takes a block of attributes or a @Styles; '${style}' is neither.${hint}`,
    )
  }
  return []
}
