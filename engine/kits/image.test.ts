import { expect, test } from 'vitest'
import { pngOf } from '../images/image.fixture.ts'
import { entry, openSource } from '../page/page.fixture.ts'

const FILES = {
  'resources/base/media/two.png': pngOf(2, 1, 0xffff0000, 0xff0000ff),
  'resources/mdpi/media/mark.png': 'm',
  'resources/xldpi/media/mark.png': 'x',
  'resources/rawfile/a.txt': 'abc',
  'resources/base/element/all.json': JSON.stringify({
    string: [{ name: 's', value: 'n=%d' }],
    color: [{ name: 'c', value: '#80112233' }],
    float: [{ name: 'f', value: '8vp' }],
  }),
}

/** What an async body logs, with `manager`, `log` and `pixels` at hand. */
async function run(body: string, codes: string[] = []): Promise<unknown[]> {
  const head = `import { image } from '@kit.ImageKit'
    const log = (value) => console.info(JSON.stringify(value))
    const pixels = (map) => { const all = new ArrayBuffer(map.getPixelBytesNumber()); map.readPixelsToBufferSync(all); return [...new Uint8Array(all)] }\n`
  const members = `async aboutToAppear() { const manager = this.getUIContext().getHostContext().resourceManager\n${body} }`
  const page = await openSource(head + entry('Column()', members), { density: 2 }, FILES)
  expect(page.warnings.map(({ code }) => code)).toEqual(codes)
  return page.logs.map((line) => JSON.parse(line))
}

test('resourceManager answers by resource, id and name, in all three forms', async () => {
  const logs = await run(`
    log([manager.getStringSync($r('app.string.s'), 1), manager.getStringSync($r('app.string.s').id, 2), manager.getStringByNameSync('s', 3)])
    log([await manager.getColor($r('app.color.c')), manager.getNumberByName('f'), await manager.getRawFileList('')])
    manager.getStringValue($r('app.string.s', 4), (error, text) => log([error, text]))`)
  expect(logs).toEqual([
    ['n=1', 'n=2', 'n=3'],
    [0x80112233, 16, ['a.txt']],
    [null, 'n=4'],
  ])
})

test("resourceManager throws the device's codes", async () => {
  const logs = await run(`
    for (const call of [() => manager.getStringValue(5), () => manager.getColor($r('app.string.s')),
      () => manager.getMediaByName('no'), () => manager.getRawFileContent('no')]) await call().catch((error) => log(error.code))`)
  expect(logs).toEqual([9001001, 9001002, 9001003, 9001005])
})

test("a buffer is the page's own exact copy", async () => {
  const logs = await run(`
    const bytes = manager.getRawFileContentSync('a.txt')
    log([bytes.byteOffset, bytes.buffer.byteLength, bytes.buffer instanceof ArrayBuffer])
    bytes.fill(0)
    log([...await manager.getRawFileContent('a.txt')])`)
  expect(logs).toEqual([
    [0, 3, true],
    [97, 98, 99],
  ])
})

test('an ImageSource gives PixelMaps that do not share their edits', async () => {
  const logs = await run(`
    const { id, bundleName, moduleName } = $r('app.media.two')
    const source = image.createImageSource((await manager.getMediaContent({ id, bundleName, moduleName })).buffer)
    const map = await source.createPixelMap()
    await map.flip(true, false)
    log(pixels(map))
    await map.rotate(90)
    log([(await map.getImageInfo()).size, pixels(map), JSON.stringify(map).length < 80])
    log(pixels(source.createPixelMapSync({ desiredPixelFormat: image.PixelMapFormat.BGRA_8888 })))
    log(source.createPixelMapSync({ desiredSize: { width: 6, height: 4 } }).getImageInfoSync().size)`)
  const blueRed = [0, 0, 255, 255, 255, 0, 0, 255]
  expect(logs).toEqual([blueRed, [{ width: 1, height: 2 }, blueRed, true], blueRed, { width: 6, height: 4 }])
})

test('a buffer is BGRA unless it says otherwise, and survives packing', async () => {
  const logs = await run(`
    const map = await image.createPixelMap(new Uint8Array([1, 2, 3, 255, 4, 5, 6, 255]).buffer, { size: { width: 2, height: 1 } })
    log(pixels(map))
    const region = { x: 1, y: 0, size: { width: 1, height: 1 } }
    await map.writePixels({ pixels: new Uint8Array([7, 8, 9, 255]).buffer, offset: 0, stride: 4, region })
    const png = await image.createImagePacker().packing(map, { format: 'image/png', quality: 100 })
    log(pixels(image.createImageSource(png).createPixelMapSync()))`)
  expect(logs).toEqual([
    [3, 2, 1, 255, 6, 5, 4, 255],
    [3, 2, 1, 255, 9, 8, 7, 255],
  ])
})

test('bad input rejects, and a missing method warns', async () => {
  const logs = await run(
    `const map = image.createPixelMapSync({ size: { width: 2, height: 2 } })
    for (const call of [() => image.createImageSource(new ArrayBuffer(9)).createPixelMap(), () => map.scale(NaN, 1),
      () => map.readPixelsToBuffer(new ArrayBuffer(1)), () => map.crop({ x: 1, y: 1, size: { width: 2, height: 2 } })])
      await call().catch((error) => log(error.code))
    map.toSdr()`,
    ['bad-image', 'unsupported-api'],
  )
  expect(logs).toEqual([62980116, 401, 401, 401])
})

test('the media methods take the file of the density that they are given', async () => {
  const logs = await run(`
    const mark = $r('app.media.mark')
    const files = [manager.getMediaContentSync(mark), manager.getMediaContentSync(mark, 0), await manager.getMediaByName('mark', 160)]
    log([...files.map(([byte]) => String.fromCharCode(byte)), manager.getMediaContentBase64Sync(mark.id, 120)])
    await manager.getMediaContent(mark, 7).catch((error) => log(error.code))`)
  expect(logs).toEqual([['x', 'x', 'm', 'data:image/png;base64,bQ=='], 401])
})

test('only an editable PixelMap is written to, and a decoded one is not unless it is asked for', async () => {
  const logs = await run(
    `const source = image.createImageSource(manager.getMediaByNameSync('two').buffer)
    const size = { width: 2, height: 1 }
    const maps = [source.createPixelMapSync(), source.createPixelMapSync({ editable: true }),
      image.createPixelMapSync({ size, editable: false }), image.createPixelMapSync({ size })]
    for (const map of maps) map.writeBufferToPixelsSync(new Uint8Array(8).fill(9).buffer)
    log(maps.map((map) => [map.isEditable, pixels(map)[0]]))
    await maps[0].writeBufferToPixels(new ArrayBuffer(8)).catch((error) => log(error.code))`,
    ['not-editable', 'not-editable'],
  )
  expect(logs).toEqual([
    [
      [false, 255],
      [true, 9],
      [false, 0],
      [true, 9],
    ],
    62980248,
  ])
})

test.each([
  ['PREMUL', 128, ['unsupported-value']],
  ['PREMUL', 255, []],
  ['UNPREMUL', 128, []],
])('AlphaType.%s at an alpha of %i gives the warnings %j', async (type, alpha, codes) => {
  const options = `{ size: { width: 1, height: 1 }, alphaType: image.AlphaType.${type} }`
  const logs = await run(
    `log(pixels(image.createPixelMapSync(new Uint8Array([1, 2, 3, ${alpha}]).buffer, ${options})))`,
    codes,
  )
  expect(logs).toEqual([[3, 2, 1, alpha]])
})
