import { fields } from '../../../core/index.ts'
import { defineComponent } from '../define.ts'
import { type EditorNode, editorAttributes, editorDefaults } from './attributes.ts'
import { bindController } from './controller.ts'
import { Editor } from './editor.ts'

/** The theme's `alpha_disabled`. */
const DISABLED_OPACITY = 0.4

const editors = new WeakMap<EditorNode, Editor>()

function editorOf(node: EditorNode): Editor {
  let editor = editors.get(node)
  if (!editor) {
    editor = new Editor(node)
    editors.set(node, editor)
  }
  return editor
}

export const RichEditor = defineComponent({
  name: 'RichEditor',
  attributes: editorAttributes,
  focusable: true,
  defaults: editorDefaults,
  create: (writer, options) => writer.write('controller', fields(options).controller),
  updated: (node) => bindController(node.props.controller, editorOf(node)),
  focusChanged: (node, focused) => editorOf(node).focusChanged(focused),
  layout: (node, space) => editorOf(node).layout(space),
  paint: (node, canvas) => editorOf(node).paint(canvas),
  look: ({ props }) => (props.enabled ? {} : { opacity: props.opacity * DISABLED_OPACITY }),
  text: (node) => editorOf(node).text(),
  gestures: (node, point) => editorOf(node).gestures(point),
  key: (node, key) => editorOf(node).key(key),
  type: (node, text) => editorOf(node).type(text),
  dispose: (node) => editorOf(node).dispose(),
})
