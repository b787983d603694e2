import { BoundedCache, displayPath, isResource, type Resource, type SourceLocation } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { ResourceError, resourcesOf } from '../project/resources/index.ts'
import { CACHE_BYTES, type Decoded, decodeImage, weightOf } from './decode.ts'
import { Picture } from './picture.ts'
import { PixelMap } from './pixel-map.ts'

/** A string is a path in the project or a `data:` URL. */
export type ImageSource = string | Resource | PixelMap

/** By file or URL. It spares a page from reading a file again, and ends with the page. */
const loadedBy = (): BoundedCache<string, Decoded> => new BoundedCache(CACHE_BYTES, weightOf)

/**
 * The picture that a page means by `source`. If there is none it warns, at `site` or else at the calling line. No
 * source at all (undefined, null or '') is quiet.
 */
export function loadImage(world: World, source: unknown, site?: () => SourceLocation | undefined): Picture | undefined {
  if (source instanceof Picture) return source
  if (source instanceof PixelMap) return source.picture
  if (source === undefined || source === null || source === '') return undefined
  const resources = resourcesOf(world)
  return resources.orWarn(() => {
    if (typeof source !== 'string' && !isResource(source)) {
      throw new ResourceError('bad-image', 'An image must be a Resource, a PixelMap, a path or a data: URL.')
    }
    const address = resources.addressOf(source)
    const name = address.startsWith('data:') ? 'in a data: URL' : `'${displayPath(address)}'`
    const { picture, omissions } = world
      .once(loadedBy)
      .get(address, () => decodeImage(resources.content(source), name, world.options.limits))
    for (const omission of omissions) world.reporter.warn('partial-image', `The image ${name} ${omission}.`, site?.())
    return picture
  }, site)
}
