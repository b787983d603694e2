/** TextInput, TextArea and Search. */
import { allCorners, sameValue } from '../../../core/index.ts'
import type { Declarations } from '../../attributes/declare.ts'
import type { Key } from '../../input/keyboard.ts'
import { type Component, type ComponentOptions, defineComponent, type Look } from '../define.ts'
import { characterOf, pressEditingKey } from '../editor/keys.ts'
import {
  areaAttributes,
  type FieldNode,
  fieldDefaults,
  inputAttributes,
  searchAttributes,
  type Variant,
  writeOptions,
} from './attributes.ts'
import { bindController } from './controller.ts'
import { FieldModel } from './model.ts'
import { DISABLED_OPACITY } from './parts.ts'
import { isUnderlined, Trim } from './trim.ts'
import { FieldView } from './view.ts'

interface Field {
  readonly model: FieldModel
  readonly view: FieldView
  readonly trim: Trim
}

const fieldsByNode = new WeakMap<FieldNode, Field>()

function pressKey({ model, view }: Field, key: Key): boolean {
  const multiline = model.variant === 'area'
  const character = characterOf(key)
  if (character !== undefined) model.type(character)
  else if (key.name !== 'Enter') return pressEditingKey(model.editing, view.block.layout, key)
  else if (multiline && model.node.props.enterKeyType === 'NEW_LINE') model.type('\n')
  else model.submit()
  return true
}

/** An underlined field has neither the theme's fill nor its corners. */
function lookOf(node: FieldNode): Look {
  const { props, world } = node
  const themed = (name: 'backgroundColor' | 'borderRadius'): boolean =>
    isUnderlined(node) && sameValue(props[name], world.defaultsOf(node.type)[name])
  return {
    ...(themed('backgroundColor') && { backgroundColor: 0 }),
    ...(themed('borderRadius') && { radii: allCorners(0) }),
    ...(!props.enabled && { opacity: props.opacity * DISABLED_OPACITY }),
  }
}

function defineField<A extends Declarations>(name: string, variant: Variant, attributes: A): Component<A> {
  const fieldOf = (node: FieldNode): Field => {
    let field = fieldsByNode.get(node)
    if (!field) {
      const model = new FieldModel(node, variant)
      field = { model, view: new FieldView(model), trim: new Trim(model) }
      fieldsByNode.set(node, field)
    }
    return field
  }
  const options: ComponentOptions<typeof inputAttributes, undefined> = {
    name,
    attributes: inputAttributes,
    focusable: true,
    defaults: (context) => fieldDefaults(variant, context),
    create: (writer, given) => writeOptions(writer, given, variant === 'search' ? 'value' : 'text'),
    updated(node) {
      const field = fieldOf(node)
      bindController(node.props.controller, field)
      field.model.sync()
      field.trim.makeRoom()
    },
    slots: (node) => [undefined, isUnderlined(node) ? node.props.showUnit : undefined],
    layout: (node, space) => fieldOf(node).view.layout(space),
    paint(node, canvas) {
      fieldOf(node).view.paint(canvas)
      fieldOf(node).trim.paint(canvas)
    },
    inkBounds: (node) => fieldOf(node).trim.bounds,
    look: lookOf,
    text: (node) => fieldOf(node).view.text(),
    inspect: (node) => ({
      [variant === 'search' ? 'value' : 'text']: fieldOf(node).model.value,
      placeholder: node.props.placeholder ?? '',
    }),
    gestures: (node, point) => fieldOf(node).view.gestures(point),
    focusChanged: (node, focused) => fieldOf(node).model.focusChanged(focused),
    key: (node, key) => pressKey(fieldOf(node), key),
    type: (node, text) => fieldOf(node).model.type(text),
    dispose: (node) => fieldOf(node).view.scrolling.dispose(),
  }
  return { ...defineComponent(options), attributes }
}

export const TextInput = defineField('TextInput', 'input', inputAttributes)
export const TextArea = defineField('TextArea', 'area', areaAttributes)
export const Search = defineField('Search', 'search', searchAttributes)
