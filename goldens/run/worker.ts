/** The entry of a pool's process. It says that it is ready, and then answers one job at a time. */
import type { Answer, Job, Message } from './jobs.ts'
import { perform } from './perform.ts'

function send(answer?: Answer): void {
  process.send?.({ answer, residentBytes: process.memoryUsage.rss() } satisfies Message)
}

process.on('message', async (job: Job) => send(await perform(job)))
process.on('disconnect', () => process.exit())
send()
