/** For other top-level folders. Code within goldens/ imports these files directly, since this one imports it. */
export { explainFailure } from './matcher/failure-text.ts'
export { approveResults, mergeResults } from './report/index.ts'
export type { Checked } from './run/jobs.ts'
export type { RunOptions } from './run/project.ts'
export { type RunListener, type RunSummary, runGoldens } from './run/run-goldens.ts'
export { parseShard } from './run/shard.ts'
export { watchGoldens } from './run/watch.ts'
export { DEFAULT_RESULTS_FOLDER } from './store/results.ts'
