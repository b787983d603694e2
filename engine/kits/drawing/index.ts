export { drawContextOf } from './draw-context.ts'
