import { scheduler } from 'node:timers/promises'

/** Resolves on the event loop's next turn, when pending promises have run. Fake timers replace `setImmediate`, not this. */
export const nextTurn = (): Promise<void> => scheduler.yield()
