export { Badge } from './badge.ts'
export { LoadingProgress } from './loading-progress.ts'
export { Progress } from './progress.ts'
