/** What is made of a results folder: its summaries and report, a merge of several, and new goldens. */
export { approveResults } from './approve.ts'
export { clearSummaries, finishResults } from './finish.ts'
export { mergeResults } from './merge.ts'
