/** The `src` of an image, in both directions. */
import { fields, isResource, type Resource } from '../../core/index.ts'

const RAW_FILE_TYPE = 30000
const RESOURCE_URL = /^resource:\/\/\/(?:(\d+)|(\w+\.\w+\.\w+))$/

/** A PixelMap is a `data:` URL. Undefined if there is no picture. */
export function srcOf(source: unknown): string | undefined {
  if (typeof source === 'string') return source || undefined
  if (isResource(source)) {
    const [name = source.id] = source.params
    return source.type === RAW_FILE_TYPE ? `resource://rawfile/${name}` : `resource:///${name}`
  }
  const { toDataUrl } = fields(source)
  return typeof toDataUrl === 'function' ? toDataUrl.call(source) : undefined
}

/** The image loader reads the other kinds of `src` as they are. */
export function sourceOf(src: string): string | Resource {
  const [, id, name] = RESOURCE_URL.exec(src) ?? []
  if (!id && !name) return src
  return { id: Number(id ?? -1), type: -1, params: name ? [name] : [], bundleName: '', moduleName: '' }
}
