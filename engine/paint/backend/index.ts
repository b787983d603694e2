export { Path2D } from 'skia-canvas'
export { type Canvas2D, Surface } from './surface.ts'
