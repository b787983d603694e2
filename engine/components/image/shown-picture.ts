import { deflate, sameValue } from '../../../core/index.ts'
import type { PropsOf } from '../../attributes/declare.ts'
import { fitImage, loadImage, type Picture } from '../../images/index.ts'
import type { Node } from '../../tree/node.ts'
import type { imageAttributes, ParsedSource } from './attributes.ts'

type ImageNode = Node<PropsOf<typeof imageAttributes>>

interface Load {
  readonly source: ParsedSource | undefined
  readonly picture: Picture | undefined
}

const loads = { src: new WeakMap<object, Load>(), alt: new WeakMap<object, Load>() }

/** True for an image that a device would download. */
export function isRemote(source: ParsedSource | undefined): source is string {
  return typeof source === 'string' && /^https?:/i.test(source)
}

function load(node: ImageNode, prop: 'src' | 'alt'): Picture | undefined {
  const source = node.props[prop]
  const last = loads[prop].get(node)
  if (last && sameValue(last.source, source)) return last.picture
  const picture = loadImage(node.world, source, node.site)
  loads[prop].set(node, { source, picture })
  // A download neither ends nor fails.
  if (prop === 'src' && source !== undefined && (!isRemote(source) || node.world.options.urls.has(source))) {
    node.world.scheduler.post(() => (picture ? complete(node, picture) : fail(node)), node.site)
  }
  return picture
}

function complete({ props, frame, box }: ImageNode, picture: Picture): void {
  const content = fitImage(picture, deflate({ ...frame, x: 0, y: 0 }, box.insets), props.objectFit)
  for (const loadingStatus of [0, 1]) {
    props.onComplete?.({
      width: picture.width,
      height: picture.height,
      componentWidth: frame.width,
      componentHeight: frame.height,
      loadingStatus,
      contentWidth: content.width,
      contentHeight: content.height,
      contentOffsetX: content.x,
      contentOffsetY: content.y,
    })
  }
}

function fail({ props, frame }: ImageNode): void {
  props.onError?.({ componentWidth: frame.width, componentHeight: frame.height, message: 'Failed to load the image.' })
}

/** Like `shownPicture`, without `alt`. */
export function sourcePicture(node: ImageNode): Picture | undefined {
  return load(node, 'src')
}

/**
 * The picture of a node with `imageAttributes`: its `src`, or else its `alt`. Call it first during layout: a new `src`
 * is loaded then, and `onComplete` or `onError` follows that layout.
 */
export function shownPicture(node: ImageNode): Picture | undefined {
  return sourcePicture(node) ?? load(node, 'alt')
}
