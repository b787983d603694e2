import { ImageAttachment } from '../styled/image-attachment.ts'
import { CORNERS, type LengthInput, type PartsInput, SIDES } from '../styled/read.ts'
import { cssLengthOf, type Declaration, wordsOf } from './css.ts'
import { sourceOf } from './image-source.ts'
import { CORNER_PROPERTIES, IMAGE_ALIGN, OBJECT_FIT } from './keywords.ts'

function lengthOf(value: string | undefined, emVp: number): LengthInput | undefined {
  if (value === undefined) return undefined
  return /%$|^calc\(/.test(value) ? value : cssLengthOf(value, emVp)
}

/** A shorthand of one to four lengths, which go clockwise, and the property of each part. */
function partsOf<Part extends string>(
  declarations: readonly Declaration[],
  shorthand: string,
  parts: readonly Part[],
  propertyOf: (part: Part) => string,
  emVp: number,
): PartsInput<Part> {
  const lengths: PartsInput<Part> = {}
  for (const [name, value] of declarations) {
    const words = name === shorthand ? wordsOf(value) : []
    parts.forEach((part, index) => {
      const word = name === propertyOf(part) ? value : (words[index] ?? words[index - 2] ?? words[0])
      lengths[part] = lengthOf(word, emVp) ?? lengths[part]
    })
  }
  return lengths
}

/** An `<img>`. Its `declarations` start with those that its `width` and `height` attributes stand for. */
export function attachmentOf(src: string, declarations: readonly Declaration[], emVp: number): ImageAttachment {
  const style = new Map(declarations)
  return new ImageAttachment({
    resourceValue: sourceOf(src),
    size: { width: lengthOf(style.get('width'), emVp), height: lengthOf(style.get('height'), emVp) },
    verticalAlign: IMAGE_ALIGN.read(style.get('vertical-align') ?? ''),
    objectFit: OBJECT_FIT.read(style.get('object-fit') ?? ''),
    layoutStyle: {
      margin: partsOf(declarations, 'margin', SIDES, (side) => `margin-${side}`, emVp),
      padding: partsOf(declarations, 'padding', SIDES, (side) => `padding-${side}`, emVp),
      borderRadius: partsOf(declarations, 'border-radius', CORNERS, (corner) => CORNER_PROPERTIES[corner], emVp),
    },
    syncLoad: style.get('sync-load') === 'true',
  })
}
