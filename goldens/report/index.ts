/** What is made of a results folder: its summaries and report, a merge of several, and new goldens. */
export { type Approval, type ApproveOptions, approveResults } from './approve.ts'
export { clearSummaries, type Finished, type FinishOptions, finishResults } from './finish.ts'
export { type Merged, mergeResults } from './merge.ts'
