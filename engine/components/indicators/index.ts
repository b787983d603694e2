export { LoadingProgress } from './loading-progress.ts'
