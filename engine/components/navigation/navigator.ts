import { enums, fields, isObject } from '../../../core/index.ts'
import { layoutBox } from '../../../layout/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { boolean, enumOf, string } from '../../attributes/values.ts'
import { tap } from '../../input/gestures/index.ts'
import { routerOf } from '../../kits/router.ts'
import { defineComponent, type NodeOf } from '../define.ts'

const attributes = {
  target: attribute({ parse: string, initial: '', dirties: 'nothing' }),
  type: attribute({ parse: enumOf(enums.NavigationType), initial: 'Push', dirties: 'nothing' }),
  params: attribute({ parse: (raw: unknown) => (isObject(raw) ? () => raw : undefined), dirties: 'nothing' }),
  active: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
}

interface NavigatorState {
  wasActive: boolean
}

function navigate({ world, props }: NodeOf<typeof attributes, NavigatorState>): void {
  const router = world.once(routerOf)
  const options = { url: props.target, params: props.params?.() }
  if (props.type === 'Back') router.back(options)
  else if (props.target) router[props.type === 'Push' ? 'push' : 'replace'](options)
}

/** Goes to a page of the router when it is clicked, or when it becomes `active`. */
export const Navigator = defineComponent<typeof attributes, NavigatorState>({
  name: 'Navigator',
  container: true,
  attributes,
  local: () => ({ wasActive: false }),
  create(writer, options) {
    const { target, type } = fields(options)
    if (target !== undefined) writer.call('target', target)
    if (type !== undefined) writer.call('type', type)
  },
  updated(node) {
    const { local, props, world } = node
    if (props.active && !local.wasActive) world.scheduler.post(() => node.removed || navigate(node), node.site)
    local.wasActive = props.active
  },
  gestures: (node) => [
    tap({
      onAction(click) {
        node.props.onClick?.(click as never)
        navigate(node)
      },
    }),
  ],
  layout: layoutBox,
})
