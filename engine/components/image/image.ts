import {
  type Corners,
  deflate,
  EMPTY_RECT,
  enums,
  fields,
  mapCorners,
  type Size,
  sameValue,
} from '../../../core/index.ts'
import { fitContent } from '../../../layout/index.ts'
import { attribute, noEffect, type Parser } from '../../attributes/declare.ts'
import { boolean, color, enumOf, fixedLength } from '../../attributes/values.ts'
import {
  orientPicture,
  type Picture,
  paintImage,
  parseColorFilter,
  pictureOf,
  scaleBitmap,
} from '../../images/index.ts'
import { borderBox, shapeOf } from '../../paint/box.ts'
import { setPath } from '../../paint/round-rect.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { placeholderFor } from '../placeholder.ts'
import { imageAttributes, imageSource } from './attributes.ts'
import { wantedSize } from './layout.ts'
import { isRemote, shownPicture, sourcePicture } from './shown-picture.ts'

/** `ImageRenderMode.Template`: grey, by the engine's weights. */
const GREY_ROW = [0.3, 0.59, 0.11, 0, 0]
const GREY = parseColorFilter([...GREY_ROW, ...GREY_ROW, ...GREY_ROW, 0, 0, 0, 1, 0])

/** The proportions of an image that is on the network are not known. */
const SQUARE: Size = { width: 1, height: 1 }
const placeholder = placeholderFor('Image')

const sourceSize: Parser<Size, Size> = (raw, context) => {
  const width = Math.round(fixedLength(fields(raw).width, context) ?? 0)
  const height = Math.round(fixedLength(fields(raw).height, context) ?? 0)
  return width > 0 && height > 0 ? { width, height } : undefined
}

const attributes = {
  ...imageAttributes,
  objectRepeat: attribute({ parse: enumOf(enums.ImageRepeat), initial: 'NoRepeat', dirties: 'paint' }),
  interpolation: attribute({ parse: enumOf(enums.ImageInterpolation), initial: 'Low', dirties: 'paint' }),
  renderMode: attribute({ parse: enumOf(enums.ImageRenderMode), initial: 'Original', dirties: 'paint' }),
  fillColor: attribute({ parse: color, dirties: 'paint' }),
  fitOriginalSize: attribute({ parse: boolean, initial: false, dirties: 'layout' }),
  sourceSize: attribute({ parse: sourceSize, dirties: 'layout' }),
  orientation: attribute({ parse: enumOf(enums.ImageRotateOrientation), initial: 'AUTO', dirties: 'layout' }),
  matchTextDirection: attribute({ parse: boolean, initial: false, dirties: 'paint' }),
  ...noEffect('analyzerConfig', 'autoResize', 'copyOption', 'draggable', 'dynamicRangeMode', 'enableAnalyzer'),
  ...noEffect('enhancedImageQuality', 'onFinish', 'privacySensitive', 'syncLoad'),
}

interface Shown {
  /** What `adjusted` was made from. */
  inputs?: unknown
  /** The picture of `src`, turned and shrunk. */
  adjusted?: Picture | undefined
  /** That, or else the picture of `alt`. */
  picture?: Picture | undefined
}

/** `sourceSize` only ever shrinks. */
function shrink(picture: Picture, size: Size | undefined): Picture {
  if (!size || picture.vector || size.width * size.height >= picture.width * picture.height) return picture
  return pictureOf(scaleBitmap(picture.bitmap(), size.width / picture.width, size.height / picture.height))
}

function update(node: NodeOf<typeof attributes, Shown>): Picture | undefined {
  const { local, props } = node
  const loaded = sourcePicture(node)
  const inputs = [loaded, props.orientation, props.sourceSize]
  if (!sameValue(inputs, local.inputs)) {
    local.inputs = inputs
    // `sourceSize` does not apply to a PixelMap.
    const size = loaded === props.src ? undefined : props.sourceSize
    local.adjusted = loaded && shrink(orientPicture(loaded, props.orientation), size)
  }
  local.picture = local.adjusted ?? shownPicture(node)
  return local.picture
}

/** The box keeps its own corners when the picture in it is mirrored. */
function mirroredCorners({ topLeft, topRight, bottomLeft, bottomRight }: Corners<number>): Corners<number> {
  return { topLeft: topRight, topRight: topLeft, bottomLeft: bottomRight, bottomRight: bottomLeft }
}

export const Image = defineComponent({
  name: 'Image',
  attributes,
  local: (): Shown => ({}),
  create(writer, source) {
    writer.write('src', imageSource(source, writer))
  },
  layout(node, space) {
    const { src, fitOriginalSize } = node.props
    const sized = space.content.width !== undefined || space.content.height !== undefined
    const picture = update(node)
    if (!picture && isRemote(src) && !sized) return placeholder.layout(node.base, space)
    const natural = picture ?? (isRemote(src) ? SQUARE : undefined)
    const windowWidth = node.world.options.sizePx.width
    return fitContent(space, natural ? wantedSize(natural, space.content, fitOriginalSize, windowWidth) : EMPTY_RECT)
  },
  paint({ base, props, local: { picture } }, canvas) {
    const shape = shapeOf(base, undefined)
    if (picture) {
      const content = deflate(borderBox(base), base.box.insets)
      const mirrored = props.matchTextDirection && base.box.rtl
      const radii = mapCorners(shape.radii, ({ x }) => x)
      if (mirrored) {
        canvas.save()
        canvas.transform(-1, 0, 0, 1, 2 * content.x + content.width, 0)
      }
      paintImage(canvas, picture, content, {
        fit: props.objectFit,
        radii: mirrored ? mirroredCorners(radii) : radii,
        repeat: props.objectRepeat,
        interpolation: props.interpolation,
        fillColor: picture.vector ? props.fillColor : undefined,
        colorFilter: props.colorFilter ?? (props.renderMode === 'Template' && !picture.vector ? GREY : undefined),
      })
      if (mirrored) canvas.restore()
    } else if (isRemote(props.src)) {
      canvas.save()
      setPath(canvas, shape)
      canvas.clip()
      placeholder.paint?.(base, canvas)
      canvas.restore()
    }
  },
})
