export { type DrawContext, type DrawSession, drawContextOf } from './draw-context.ts'
