import { PNG } from 'pngjs'
import type { Bitmap } from '../../../core/index.ts'
import { chunk, SIGNATURE } from './chunks.ts'

export function chunksOf(file: Buffer): { type: string; data: Buffer }[] {
  const chunks = []
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    const data = file.subarray(at + 8, at + 8 + file.readUInt32BE(at))
    chunks.push({ type: file.toString('latin1', at + 4, at + 8), data })
  }
  return chunks
}

/** What a viewer shows for each image of an APNG that replaces and never disposes. pngjs decodes the images. */
export function playApng(file: Buffer) {
  const chunks = chunksOf(file)
  const dataOf = (type: string) => chunks.find((each) => each.type === type)?.data as Buffer
  const header = dataOf('IHDR')
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)]
  const screen = new PNG({ width, height })
  const frames = chunks.flatMap(({ type, data: control }, index) => {
    if (type !== 'fcTL') return []
    if (control.readUInt16BE(24) !== 0) throw new Error('An image blends or is disposed of.')
    const next = chunks[index + 1]
    const image = PNG.sync.read(
      Buffer.concat([
        SIGNATURE,
        chunk('IHDR', control.subarray(4, 12), header.subarray(8)),
        chunk('IDAT', next.data.subarray(next.type === 'fdAT' ? 4 : 0)),
        chunk('IEND'),
      ]),
    )
    const rect = { x: control.readUInt32BE(12), y: control.readUInt32BE(16), width: image.width, height: image.height }
    PNG.bitblt(image, screen, 0, 0, rect.width, rect.height, rect.x, rect.y)
    const picture: Bitmap = { width, height, data: new Uint8Array(screen.data) }
    return { picture, rect, delay: [control.readUInt16BE(20), control.readUInt16BE(22)] }
  })
  return { frames, declared: dataOf('acTL').readUInt32BE(0), plays: dataOf('acTL').readUInt32BE(4) }
}
