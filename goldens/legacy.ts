export { compareBitmaps, type Difference } from './compare.ts'
export { ResultsFolder } from './results.ts'
export { GoldenStore } from './store.ts'
export { type Still, type Verdict, type VerifyOptions, verifyStill } from './verify-still.ts'
