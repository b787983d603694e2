import { type Bitmap, bandedOf, writeFileAtomic } from '../../core/index.ts'
import { encodePng, Inspector } from '../../engine/index.ts'
import { Masks } from '../compare/masks.ts'
import { comparePixels, describeChange, differencePicture } from '../compare/pixels.ts'
import { findSuspects } from '../compare/suspects.ts'
import { damaged } from '../png/chunks.ts'
import { readFrames } from '../png/frames.ts'
import { digestOfStill, inspectPicture, withRecord } from '../png/record.ts'
import { type Check, type Fault, reading, sizeFault } from './check.ts'

function readStill(file: string): Bitmap {
  const [first, second] = readFrames(file)
  if (!first || second) throw damaged('it is an animation, not a still')
  return first.pixels
}

function compare(
  { inspector, request, root, golden, evidence }: Check,
  actual: Bitmap,
  masks: Masks,
): Fault | undefined {
  const { value: expected, fault } = reading(golden, () => readStill(golden))
  if (fault) return fault
  const resized = sizeFault(expected, actual)
  if (resized) return resized
  const area = inspector.area(request.node)
  const difference = comparePixels(expected, actual, request.tolerance, masks.rects(area))
  if (!difference) return undefined
  const { changed } = difference
  const components = findSuspects(inspector.shown(), area, difference, root)
  const hasDifference = !request.update
  if (hasDifference) writeFileAtomic(evidence.difference, encodePng(differencePicture(expected, difference)))
  return { reason: 'pixels', problem: `does not match: ${describeChange(changed)}`, changed, components, hasDifference }
}

export async function checkStill(check: Check): Promise<Fault | undefined> {
  const { page, inspector, request, golden, evidence } = check
  const crop = request.node
  const digest = await Inspector.requirePage(page).look({ crop }, digestOfStill)
  const masks = new Masks(inspector, request.masks)
  masks.look()
  masks.requireAllSeen()
  const stored = reading(golden, () => inspectPicture(golden))
  if (stored.value?.digests?.join() === digest) return undefined
  const actual = await page.pixels({ crop })
  const fault = stored.fault ?? compare(check, actual, masks)
  if (!fault) return undefined
  const digests = [digestOfStill(bandedOf(actual))]
  writeFileAtomic(evidence.actual, withRecord(encodePng(actual), digests, check.provenance()))
  return { ...fault, provenance: stored.value?.provenance }
}
