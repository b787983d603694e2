import type { PagePicture } from '../page-data.ts'
import { type Patch, patchesOf } from './apng.ts'
import { element } from './elements.ts'

/** Times closer than this are one frame's: they are sums of fractions, and records round them. */
export const SAME_TIME_MS = 0.51

/** A picture on show. A still, or a file beside the report, has no `times`. */
export interface Film {
  readonly surface: HTMLCanvasElement | HTMLImageElement
  readonly width: number
  readonly height: number
  /** When each frame starts, in ms. */
  readonly times: readonly number[]
  /** Absent for a file beside the report, whose pixels a browser does not let a page read. */
  readonly context?: CanvasRenderingContext2D
  /** Calls must not overlap. */
  seek(timeMs: number): Promise<void>
}

export function blankFilm(width: number, height: number): Required<Film> {
  const surface = element('canvas', { width: String(width), height: String(height) })
  const context = surface.getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error('the browser gives no canvas')
  return { surface, width, height, times: [], context, seek: async () => {} }
}

function decode(png: Blob): Promise<ImageBitmap> {
  return createImageBitmap(png, { colorSpaceConversion: 'none' })
}

/** Holds one frame, whatever the length: going back replays the patches from the start, out of sight. */
function seeker(film: Required<Film>, patches: readonly Patch[]): Film['seek'] {
  const { context, surface, width, height } = blankFilm(film.width, film.height)
  let shown = -1
  let dispose = (): void => context.clearRect(0, 0, width, height)
  return async (timeMs) => {
    const wanted = patches.findLastIndex((patch) => patch.startMs <= timeMs + SAME_TIME_MS)
    if (wanted < shown) {
      shown = -1
      dispose = () => context.clearRect(0, 0, width, height)
    }
    for (const patch of patches.slice(shown + 1, wanted + 1)) {
      const bitmap = await decode(patch.png())
      const area = [patch.x, patch.y, patch.width, patch.height] as const
      dispose()
      const before = patch.dispose === 'restore' && context.getImageData(...area)
      if (!patch.blends) context.clearRect(...area)
      context.drawImage(bitmap, patch.x, patch.y)
      bitmap.close()
      dispose = () => {
        if (before) context.putImageData(before, patch.x, patch.y)
        else if (patch.dispose === 'clear') context.clearRect(...area)
      }
      shown++
    }
    film.context.clearRect(0, 0, width, height)
    film.context.drawImage(surface, 0, 0)
  }
}

async function fileBeside(url: string): Promise<Film> {
  const surface = element('img', { src: url, alt: '', draggable: 'false' })
  await surface.decode()
  return { surface, width: surface.naturalWidth, height: surface.naturalHeight, times: [], seek: async () => {} }
}

/** Rejects when the file is damaged, or is no longer beside the report. */
export async function loadFilm({ url, embedded }: PagePicture): Promise<Film> {
  if (embedded === undefined) return fileBeside(url)
  const text = atob(document.getElementById(embedded)?.textContent ?? '')
  const bytes = new Uint8Array(text.length)
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index)
  const patches = patchesOf(bytes)
  const first = await decode(patches[0]?.png() ?? new Blob([bytes]))
  const film = blankFilm(first.width, first.height)
  film.context.drawImage(first, 0, 0)
  first.close()
  if (patches.length === 0) return film
  return { ...film, times: patches.map((patch) => patch.startMs), seek: seeker(film, patches) }
}
