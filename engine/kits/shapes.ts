import { catalog } from '../../core/index.ts'
import {
  CircleShape,
  EllipseShape,
  PathShape,
  ProgressMask,
  RectShape,
  type ShapeValue,
} from '../attributes/shape-values.ts'
import type { Kit, PerPage } from './define.ts'

/**
 * A shape component used as a value, with or without `new`. The component's other attributes warn and leave the shape
 * as it is.
 */
function asValue(name: string, Shape: new (options?: object) => ShapeValue): PerPage {
  const attributes = new Set([...catalog.universalAttributes, ...(catalog.components.get(name) ?? [])])
  return (world) =>
    function create(options?: object): ShapeValue {
      return new Proxy(new Shape(options), {
        get(shape, key, receiver) {
          if (key in shape || typeof key !== 'string' || !attributes.has(key)) return Reflect.get(shape, key, receiver)
          return () => {
            world.parsing.unsupported(`${name}.${key}() on a clip or a mask`)
            return receiver
          }
        },
      })
    }
}

export const shapes: Kit = {
  modules: [
    {
      specifiers: ['@ohos.arkui.shape'],
      kit: '@kit.ArkUI',
      members: () => ({ CircleShape, EllipseShape, PathShape, RectShape }),
    },
  ],
  globals: {
    Circle: asValue('Circle', CircleShape),
    Ellipse: asValue('Ellipse', EllipseShape),
    Path: asValue('Path', PathShape),
    Rect: asValue('Rect', RectShape),
    ProgressMask: () => ProgressMask,
  },
}
