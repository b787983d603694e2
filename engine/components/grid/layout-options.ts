/** `GridLayoutOptions`: the sizes and places of items, known without building them. */

import { fields, isObject } from '../../../core/index.ts'
import type { Area, Span } from '../../../layout/index.ts'

export interface GridLayoutOptions {
  /** The device ignores it: a regular item takes one cell. */
  regularSize: readonly [rows: number, columns: number]
  irregularIndexes?: readonly number[]
  onGetIrregularSizeByIndex?: (index: number) => readonly [rows: number, columns: number]
  onGetRectByIndex?: (index: number) => readonly [row: number, column: number, rows: number, columns: number]
}

type ByIndex = (index: number) => unknown

export interface LayoutOptions {
  readonly irregular: readonly number[]
  readonly sizeOf: ByIndex | undefined
  readonly rectOf: ByIndex | undefined
}

function callback(raw: unknown): ByIndex | undefined {
  return typeof raw === 'function' ? (raw as ByIndex) : undefined
}

function wholeAt(list: unknown, at: number, least: number, otherwise = least): number {
  const value = fields(list)[at]
  return typeof value === 'number' && value >= least && Number.isFinite(value) ? Math.trunc(value) : otherwise
}

export function parseLayoutOptions(raw: unknown): LayoutOptions | undefined {
  if (!isObject(raw)) return undefined
  const indexes: unknown[] = Array.isArray(raw.irregularIndexes) ? raw.irregularIndexes : []
  return {
    irregular: Array.from(indexes, (_, at) => wholeAt(indexes, at, 0, -1)).filter((index) => index >= 0),
    sizeOf: callback(raw.onGetIrregularSizeByIndex),
    rectOf: callback(raw.onGetRectByIndex),
  }
}

export function areaFromOptions({ rectOf }: LayoutOptions, index: number): Area {
  const rect = rectOf?.(index)
  return {
    row: wholeAt(rect, 0, 0, -1),
    column: wholeAt(rect, 1, 0, -1),
    rows: wholeAt(rect, 2, 1),
    columns: wholeAt(rect, 3, 1),
  }
}

/**
 * The spans of the irregular items in a grid with so many `tracks`. Once any spans lines, the device packs the grid by
 * another algorithm, `dense`, which cuts a span that is too broad where the plain one ignores it.
 */
export function spansFromOptions(
  { irregular, sizeOf }: LayoutOptions,
  vertical: boolean,
  tracks: number,
  count: number,
): { readonly dense: boolean; readonly spans: readonly (readonly [index: number, span: Span])[] } {
  const wanted = irregular
    .filter((index) => index < count)
    .map((index) => {
      const size = sizeOf?.(index)
      const across = sizeOf ? wholeAt(size, vertical ? 1 : 0, 1) : tracks
      return { index, across, lines: wholeAt(size, vertical ? 0 : 1, 1) }
    })
  const dense = wanted.some(({ lines }) => lines > 1)
  const tooBroad = dense ? tracks : 1
  return {
    dense,
    spans: wanted.map(({ index, across, lines }) => [
      index,
      { track: undefined, tracks: across > tracks ? tooBroad : across, lines },
    ]),
  }
}
