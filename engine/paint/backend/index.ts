export { Path2D } from 'skia-canvas'
export { paintAliased, paintLayer, paintMask } from './layer.ts'
export { type Canvas2D, Surface } from './surface.ts'
export { concat, matrixOf, visibleRect } from './transform.ts'
