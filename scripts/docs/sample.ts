import { spawn } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const TIMEOUT_MS = 60_000
/** What `--watch` prints after its first run. */
const WATCHING = 'Waiting for a file to be saved'

/** A scratch folder with the built package installed in it, and copies of the sample project. */
export class Sample {
  private readonly env: NodeJS.ProcessEnv
  private copies = 0

  constructor(
    private readonly root: string,
    readonly scratch: string,
  ) {
    const modules = join(scratch, 'node_modules')
    for (const name of ['dist', 'examples', 'package.json']) {
      cpSync(join(root, name), join(modules, 'arkshot', name), { recursive: true })
    }
    for (const name of readdirSync(join(root, 'node_modules')).filter((name) => !name.startsWith('.'))) {
      symlinkSync(join(root, 'node_modules', name), join(modules, name))
    }
    const bin = join(modules, '.bin')
    mkdirSync(bin)
    symlinkSync('../arkshot/dist/cli.js', join(bin, 'arkshot'))
    for (const name of ['vitest', 'tsx']) symlinkSync(join(root, 'node_modules/.bin', name), join(bin, name))
    writeFileSync(join(scratch, 'package.json'), '{ "private": true, "type": "module" }')
    this.env = {
      PATH: `${bin}${delimiter}${process.env.PATH}`,
      HOME: join(scratch, 'home'),
      NO_COLOR: '1',
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
    }
  }

  /** Gives the project what the examples take as given: goldens, the results of two shards, and those of a failed run. */
  async prepare(): Promise<void> {
    const folder = join(this.scratch, 'prepared')
    cpSync(join(this.root, 'examples/app'), folder, { recursive: true })
    await this.run('! arkshot test && mkdir ~/Downloads && cp -r arkshot-results ~/Downloads', folder)
    for (const shard of [1, 2]) await this.run(`arkshot test -u --shard ${shard}/2 --results shards/${shard}`, folder)
  }

  copy(files: Readonly<Record<string, string>>): string {
    const folder = join(this.scratch, `example-${++this.copies}`)
    cpSync(join(this.scratch, 'prepared'), folder, { recursive: true })
    symlinkSync('../node_modules', join(folder, 'node_modules'))
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
    return folder
  }

  /** Gives all that a command line prints. Rejects if it fails, warns or does not end. A watch is ended after one run. */
  run(command: string, cwd: string): Promise<string> {
    const child = spawn('bash', ['-o', 'pipefail', '-c', command], { cwd, env: this.env, detached: true })
    let output = ''
    let watched = false
    const end = (): void => void (child.pid && process.kill(-child.pid))
    const timer = setTimeout(end, TIMEOUT_MS)
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text
        if (watched || !output.includes(WATCHING)) return
        watched = true
        end()
      })
    }
    return new Promise<string>((resolve, reject) => {
      child.on('error', reject).on('close', (status, signal) => {
        const passed = watched ? !/^FAILED |\berror: /m.test(output) : status === 0
        if (passed && !/\bwarning: /.test(output)) resolve(output)
        else reject(new Error(`${command} ended with ${status ?? signal}:\n${output}`))
      })
    }).finally(() => clearTimeout(timer))
  }
}
