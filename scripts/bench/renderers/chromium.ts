import { existsSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Playwright from 'playwright-core'
import type { Box, Style } from '../scenes/index.ts'
import { fontFiles, type Places, type Renderer, requirePeer } from './renderer.ts'

function cssOf(style: Style): string {
  const declarations = Object.entries(style).map(([name, value]) => {
    const unit = typeof value === 'number' && name !== 'flexShrink' ? 'px' : ''
    return `${name.replace(/[A-Z]/g, '-$&').toLowerCase()}:${value}${unit}`
  })
  return declarations.join(';')
}

function htmlOf(box: Box): string {
  const style = `style="${cssOf(box.style)}"`
  if (box.type === 'image') return `<img ${style} src="${box.src}">`
  return `<div ${style}>${box.type === 'text' ? box.text : box.children.map(htmlOf).join('')}</div>`
}

function findBrowser(): string {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found = folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync)
  if (!found) throw new Error('The benchmark needs chromium on PATH.')
  return found
}

/** One tab stays open with its fonts loaded. A sample replaces the body, and takes the protocol's fastest PNG. */
export async function chromium(places: Places): Promise<Renderer> {
  const playwright = requirePeer<typeof Playwright>(places, 'playwright-core')
  const args = ['--disable-gpu', '--disable-quic', '--disable-lcd-text']
  const browser = await playwright.chromium.launch({ executablePath: findBrowser(), args })
  const faces = fontFiles(places).map(
    ({ name, file }) => `@font-face{font-family:'${name}';src:url(${pathToFileURL(file)})}`,
  )
  const blank = join(places.folder, 'blank.html')
  writeFileSync(
    blank,
    `<!doctype html><meta charset="utf-8"><style>${faces.join('')}*{margin:0;box-sizing:border-box}</style>`,
  )
  const tab = await browser.newPage()
  await tab.goto(pathToFileURL(blank).href)
  await tab.evaluate('Promise.all([...document.fonts].map((face) => face.load())).then(() => {})')
  const protocol = await tab.context().newCDPSession(tab)
  return {
    async png({ boxes, width, height }) {
      const size = tab.viewportSize()
      if (size?.width !== width || size.height !== height) await tab.setViewportSize({ width, height })
      await tab.evaluate(`document.body.innerHTML = ${JSON.stringify(htmlOf(boxes))}
        Promise.all([...document.images].map((image) => image.decode()))`)
      const { data } = await protocol.send('Page.captureScreenshot', { format: 'png', optimizeForSpeed: true })
      return Buffer.from(data, 'base64')
    },
    close: () => browser.close(),
  }
}
