import { mkdirSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { Command } from 'commander'

interface Arguments {
  readonly folder: string
  /** A folder that exists. */
  readonly out: string
  readonly filter: RegExp
}

/** The command line of a script that reads a folder and writes a report and sheets. */
export function readArguments(name: string, folderHelp: string): Arguments {
  const command = new Command(name)
    .argument('<folder>', folderHelp)
    .option('-o, --out <folder>', 'where the report and the sheets go', join(tmpdir(), `arkshot-${name}`))
    .option('--filter <regexp>', 'only the pages whose names match', '')
    .parse()
  const { out, filter } = command.opts<{ out: string; filter: string }>()
  const folder = resolve(command.args[0] ?? '')
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) command.error(`There is no folder '${folder}'.`)
  mkdirSync(out, { recursive: true })
  return { folder, out: resolve(out), filter: new RegExp(filter) }
}
