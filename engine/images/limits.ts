import { type Limits, limitMessage, type Size } from '../../core/index.ts'
import { ResourceError } from '../project/resources/index.ts'

/** Refuses an image that would take too much memory, before any is taken. `subject` starts the message. */
export function checkImageSize({ width, height }: Size, limits: Limits, subject: string): void {
  const met = Math.abs(width * height)
  if (met <= limits.imagePixels) return
  const what = `${subject} is ${width} × ${height} px.`
  throw new ResourceError('over-limit', limitMessage(limits, 'imagePixels', { what, met }))
}
