import type { ConfigMatrix, ConfigOptions } from './config.ts'

type Axis = keyof ConfigMatrix

export interface Variant {
  /** What it adds to a golden's name, such as `@2x-dark`. */
  readonly suffix: string
  readonly options: ConfigOptions
}

/** In the order of a name. arkshot's own default adds nothing, so that a new matrix keeps the goldens that there are. */
const LABELS: { readonly [A in Axis]-?: (value: NonNullable<ConfigOptions[A]>) => string } = {
  size: ({ width, height }) => (width === 360 && height === 780 ? '' : `${width}x${height}`),
  density: (density) => (density === 3 ? '' : `${density}x`),
  dark: (dark) => (dark ? 'dark' : ''),
  locale: (tag) => tag.replaceAll('_', '-').replace(/^en-US$/, ''),
  fontScale: (scale) => (scale === 1 ? '' : `font${scale}`),
}

/** Every combination of the matrix's values, leaving out the axes that `fixed` sets. */
export function variantsOf(matrix: ConfigMatrix, fixed: ConfigOptions): Variant[] {
  let variants: Variant[] = [{ suffix: '', options: fixed }]
  for (const axis of Object.keys(LABELS) as Axis[]) {
    const values = matrix[axis]
    if (!values || fixed[axis] !== undefined) continue
    variants = variants.flatMap(({ suffix, options }) =>
      values.map((value) => {
        const label = LABELS[axis](value as never)
        return { suffix: suffix + (label && `${suffix ? '-' : '@'}${label}`), options: { ...options, [axis]: value } }
      }),
    )
  }
  return variants
}
