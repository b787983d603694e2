export { type Canvas2D, Path2D, Surface } from './backend/index.ts'
export { paintOrder } from './order.ts'
export { paintTree } from './paint-tree.ts'
export { toLocal, toParent } from './placement.ts'
