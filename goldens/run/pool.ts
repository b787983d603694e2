/** Child processes that do jobs. They are processes because skia-canvas is not safe in threads, and can be killed. */
import { type ChildProcess, fork } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Answer, Job, Message } from './jobs.ts'

/** The job's process ended, or had to be ended, before it answered. */
export interface Lost {
  readonly lost: string
  readonly timedOut?: boolean
}

/** A process that has grown beyond this is replaced between jobs, whatever has made it grow. */
const RECYCLE_BYTES = 400 * 2 ** 20
/** So is one that has shown this many pages: its caches fill with their code, which is seldom needed again. */
const RECYCLE_PAGES = 400
/** A page that allocates without end loses its process at this size, and does not take the machine with it. */
const HEAP_LIMIT_MB = 2048
/**
 * Each closed page leaves a whole realm as garbage. By default V8 lets the heap grow fourfold between collections, so
 * that a process takes hundreds of pages to reach its peak, which is then twice as high.
 */
const HEAP_GROWTH_PERCENT = 40
/**
 * The pool keeps every core busy, so V8's helper threads have none to spare. Left alone, the compiler of Node.js 20 spends
 * a quarter of a short run on code that is barely warm. Later versions have no such flag.
 */
const BUSY_CORES_FLAGS = [
  '--single-threaded-gc',
  '--min-semi-space-size=16',
  ...(process.versions.v8.startsWith('11.3.') ? ['--interrupt-budget=2000000'] : []),
]
const STDERR_CHARACTERS = 4000
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

function spawnWorker(): ChildProcess {
  const fromSource = import.meta.url.endsWith('.ts')
  const loader = fromSource ? ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href] : []
  return fork(fileURLToPath(new URL(fromSource ? 'worker.ts' : 'worker.js', import.meta.url)), {
    execArgv: [
      ...loader,
      ...BUSY_CORES_FLAGS,
      `--max-old-space-size=${HEAP_LIMIT_MB}`,
      `--heap-growing-percent=${HEAP_GROWTH_PERCENT}`,
    ],
    env: { ...process.env, VITEST: undefined },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
  })
}

class Worker {
  /** Fit for another job. */
  fit = true
  readonly ended: Promise<unknown>
  private readonly child = spawnWorker()
  private readonly ready: Promise<Message | Lost>
  private hear: (message: Message | Lost) => void = () => {}
  private stderr = ''
  private pages = 0

  constructor() {
    this.child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(0, STDERR_CHARACTERS)
    })
    this.child.on('message', (message: Message) => this.hear(message))
    this.ended = new Promise((resolve) => {
      const end = (how: string): void => {
        this.fit = false
        this.hear({ lost: this.explain(how) })
        resolve(undefined)
      }
      this.child.on('error', ({ message }) => end(message))
      this.child.on('close', (status, signal) => end(signal ?? `exit status ${status}`))
    })
    this.ready = this.next()
  }

  /** The time that a process takes to start is not counted against its first job. */
  async do(job: Job, timeoutMs: number): Promise<Answer | Lost> {
    const started = await this.ready
    if ('lost' in started) return started
    this.stderr = ''
    const timer = setTimeout(() => {
      const advice = 'It may loop for ever; if it is only slow, raise --timeout.'
      this.hear({ lost: `The page did not finish within ${timeoutMs} ms. ${advice}`, timedOut: true })
      this.kill()
    }, timeoutMs)
    const answered = this.next()
    this.child.send(job)
    const message = await answered
    clearTimeout(timer)
    if ('lost' in message) return message
    if (job.job === 'check') this.pages++
    if (message.residentBytes > RECYCLE_BYTES || this.pages >= RECYCLE_PAGES) this.kill()
    return message.answer as Answer
  }

  kill(): void {
    this.fit = false
    this.child.kill('SIGKILL')
  }

  private next(): Promise<Message | Lost> {
    return new Promise((resolve) => {
      this.hear = resolve
    })
  }

  private explain(how: string): string {
    if (/heap out of memory/.test(this.stderr)) return `The page used more than ${HEAP_LIMIT_MB} MB of memory.`
    return `The page's process ended (${how}).\n${this.stderr}`.trimEnd()
  }
}

/** Starts processes as they are needed. It has to be closed. */
export class Pool {
  private readonly size: number
  private readonly workers = new Set<Worker>()
  private readonly idle: Worker[] = []
  private readonly waiting: (() => void)[] = []
  private busy = 0
  private closed = false

  constructor(size: number) {
    this.size = size
    process.on('exit', this.killAll)
    for (const signal of SIGNALS) process.on(signal, this.onSignal)
  }

  async do<J extends Job>(job: J, timeoutMs: number): Promise<Answer<J> | Lost> {
    if (this.busy < this.size) this.busy++
    else await new Promise<void>((resolve) => this.waiting.push(resolve))
    try {
      if (this.closed) return { lost: 'The run was stopped.' }
      const worker = this.take()
      const answer = await worker.do(job, timeoutMs)
      this.idle.push(worker)
      return answer as Answer<J> | Lost
    } finally {
      const next = this.waiting.shift()
      if (next) next()
      else this.busy--
    }
  }

  /** Calls `act` on each item, with no more under way than there are processes. */
  async each<T>(items: readonly T[], act: (item: T, index: number) => Promise<void>): Promise<void> {
    const queue = items.entries()
    const lane = async (): Promise<void> => {
      for (const [index, item] of queue) await act(item, index)
    }
    await Promise.all(Array.from({ length: Math.min(this.size, items.length) }, lane))
  }

  async close(): Promise<void> {
    this.closed = true
    this.stopListening()
    this.killAll()
    await Promise.all([...this.workers].map(({ ended }) => ended))
  }

  private take(): Worker {
    for (let worker = this.idle.pop(); worker; worker = this.idle.pop()) if (worker.fit) return worker
    const worker = new Worker()
    this.workers.add(worker)
    void worker.ended.then(() => this.workers.delete(worker))
    return worker
  }

  private stopListening(): void {
    process.off('exit', this.killAll)
    for (const signal of SIGNALS) process.off(signal, this.onSignal)
  }

  private readonly killAll = (): void => {
    for (const worker of this.workers) worker.kill()
  }

  /** A process that is stuck in a loop would not notice that its parent has gone. The signal then takes its course. */
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    void this.close()
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  }
}
