import type { Command } from 'commander'

/** The words of a step that the shell has split, as in `--do click Play`. */
function splitStep(args: readonly string[]): string[] | undefined {
  return args
    .flatMap((arg, index) => (arg === '--do' ? [args.slice(index + 1)] : []))
    .map((rest) =>
      rest.slice(
        0,
        [...rest, '--'].findIndex((word) => /^-(-|[a-z])/.test(word)),
      ),
    )
    .find((words) => words.length > 1)
}

/** Commander's message about a wrong call, with what to write instead or where to look. */
export function withHint(message: string, args: readonly string[], program: Command): string {
  const [first = ''] = args
  const command = program.commands.find((candidate) => candidate.name() === first)
  if (!command && /\.(ets|ts)$/i.test(first)) return `${message}To draw it, run: arkshot render ${first}\n`

  const step = message.includes('too many arguments') && splitStep(args)
  if (step) return `${message}A step is one argument, so quote it: --do '${step.join(' ')}'\n`

  // Commander goes by edit distance alone, by which --out is nearer to --font than to --output.
  const [line, unknown] = /^error: unknown option '(--[\w-]+).*/.exec(message) ?? []
  const longer = unknown && command?.options.find(({ long }) => long?.startsWith(unknown))
  const said = longer ? `${line}\n(Did you mean ${longer.long}?)\n` : message
  return `${said}See 'arkshot ${command ? `${first} ` : ''}--help'.\n`
}
