import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

/** The licence of each package that has a file among a bundle's `inputs`, which are paths from `root`. */
export function licencesOf(root: string, inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []))
  const sections = [...folders].sort().map((path) => {
    const folder = resolve(root, path)
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file))
    if (files.length === 0) throw new Error(`${name} has no licence file, and so cannot be bundled.`)
    return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), 'utf8').trim())].join('\n\n')
  })
  return `${['The scripts in this folder contain code of these packages.', ...sections].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
