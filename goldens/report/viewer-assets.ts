import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type * as esbuild from 'esbuild'

/** What `bundleViewer` gave when dist/ was built. */
declare const ARKSHOT_VIEWER: string | undefined

interface ViewerAssets {
  readonly script: string
  readonly style: string
}

/** Needs the sources and the development dependencies. */
export function bundleViewer(): ViewerAssets {
  const { buildSync } = createRequire(import.meta.url)('esbuild') as typeof esbuild
  const bundle = (name: string): string => {
    const entryPoints = [fileURLToPath(new URL(`viewer/${name}`, import.meta.url))]
    const { outputFiles } = buildSync({ entryPoints, bundle: true, minify: true, target: 'es2022', write: false })
    return outputFiles.map(({ text }) => text).join('')
  }
  return { script: bundle('main.ts'), style: bundle('style.css') }
}

/** The script and the style sheet of report.html. */
export function viewerAssets(): ViewerAssets {
  return typeof ARKSHOT_VIEWER === 'string' ? JSON.parse(ARKSHOT_VIEWER) : bundleViewer()
}
