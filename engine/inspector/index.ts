export { boundsOf } from './bounds.ts'
export { serialOf, typeOf } from './describe.ts'
export { inspector } from './kit.ts'
