#!/usr/bin/env node
import { run } from './run.ts'

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

// The bundle is a script, in which `await` cannot stand at the top.
run(process.argv.slice(2)).then((status) => {
  // Once all is written, leave at once: Node.js would first take the heap apart.
  process.exitCode = status
  process.once('beforeExit', () => process.exit())
})
