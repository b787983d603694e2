import { vi } from 'vitest'
import { run } from './run.ts'

/** Runs a command in this process, and keeps what it prints. */
export async function arkshot(...args: string[]): Promise<{ status: number; stdout: string; stderr: string }> {
  const stdout = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  const textOf = ({ mock }: typeof stdout): string => mock.calls.map(([text]) => text).join('')
  try {
    return { status: await run(args), stdout: textOf(stdout), stderr: textOf(stderr) }
  } finally {
    stdout.mockRestore()
    stderr.mockRestore()
  }
}
