import { isEmpty, type Rect, resolveLength, type Size } from '../../core/index.ts'
import type { BackgroundSize } from '../attributes/background-image.ts'
import { resolveBoxPoint } from '../attributes/coordinates.ts'
import { fitImage, loadImage, paintImage } from '../images/index.ts'
import type { Node } from '../tree/node.ts'
import type { Canvas2D } from './backend/index.ts'
import { type RoundRect, setPath } from './round-rect.ts'

function sizeOf(image: Size, box: Rect, size: BackgroundSize): Size {
  if (typeof size === 'string') return fitImage(image, box, size)
  const width = size.width && resolveLength(size.width, box.width)
  const height = size.height && resolveLength(size.height, box.height)
  const scale = width !== undefined ? width / image.width : (height ?? image.height) / image.height
  return { width: width ?? image.width * scale, height: height ?? image.height * scale }
}

export function paintBackgroundImage(canvas: Canvas2D, { props, world, site }: Node, shape: RoundRect): void {
  const { backgroundPicture: image } = props
  const picture = image && loadImage(world, image.source, site)
  const box = shape.rect
  if (!picture || isEmpty(box)) return
  const { width, height } = sizeOf(picture, box, props.backgroundImageSize)
  const corner = resolveBoxPoint(props.backgroundImagePosition, {
    width: box.width - width,
    height: box.height - height,
  })
  canvas.save()
  setPath(canvas, shape)
  canvas.clip()
  paintImage(canvas, picture, box, { fit: { ...corner, width, height }, repeat: image.repeat })
  canvas.restore()
}
