import { blankFilm, type Film } from './film.ts'

const FADE = 0.15

/**
 * The changed pixels of whatever frames two films show, in red on a faded copy. Seek it after them. `counted` hears
 * how many there are. It stands in when a run drew no difference, as for a change of size.
 */
export function liveDifference(expected: Film, actual: Film, counted: (pixels: number) => void): Film | undefined {
  const [before, after] = [expected.context, actual.context]
  if (!before || !after) return undefined
  const width = Math.max(expected.width, actual.width)
  const height = Math.max(expected.height, actual.height)
  const film = blankFilm(width, height)
  const seek = async (): Promise<void> => {
    const image = before.getImageData(0, 0, width, height)
    const { data } = image
    const old = new Uint32Array(data.buffer)
    const now = new Uint32Array(after.getImageData(0, 0, width, height).data.buffer)
    let count = 0
    for (let pixel = 0, at = 0; pixel < old.length; pixel++, at += 4) {
      if (old[pixel] === now[pixel]) {
        const grey = 0.3 * (data[at] ?? 0) + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0)
        data[at] = data[at + 1] = data[at + 2] = 255 - ((255 - grey) * FADE * (data[at + 3] ?? 0)) / 255
      } else {
        count++
        data[at] = 255
        data[at + 1] = data[at + 2] = 0
      }
      data[at + 3] = 255
    }
    film.context.putImageData(image, 0, 0)
    counted(count)
  }
  return { ...film, seek }
}
