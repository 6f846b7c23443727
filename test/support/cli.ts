import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { tempDir } from './temp'

/** The built application: the project, or the copy that OFFBLOCK_BUILD names. */
export const APP_ROOT = resolve(process.env.OFFBLOCK_BUILD ?? join(import.meta.dirname, '../..'))

interface CliOptions {
  cwd?: string
  env?: NodeJS.ProcessEnv
}

/** Without `--data-dir` it gets an empty store, never the user's. */
export function spawnCli(args: string[], { cwd, env }: CliOptions = {}) {
  return spawn(process.execPath, [join(APP_ROOT, 'bin/offblock.js'), ...args], {
    cwd,
    env: { ...process.env, OFFBLOCK_DATA_DIR: tempDir(), ...env }
  })
}

export async function runCli(args: string[], options?: CliOptions) {
  const child = spawnCli(args, options)
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')])
  return { code: child.exitCode, stdout, stderr }
}

/** The command's JSON document. It fails unless the command succeeds. */
export async function runCliJson(args: string[], options?: CliOptions) {
  const { code, stdout, stderr } = await runCli([...args, '--json'], options)
  if (code !== 0) throw new Error(`offblock ${args.join(' ')} exited with ${code}: ${stderr}`)
  return JSON.parse(stdout)
}

/** The first text that the process prints to match the pattern. */
export function printed(child: ChildProcess, pattern: RegExp) {
  return new Promise<string>((resolve, reject) => {
    let output = ''
    const read = (chunk: Buffer) => {
      const match = pattern.exec((output += chunk.toString()))
      if (match) resolve(match[0])
    }
    child.stdout?.on('data', read)
    child.stderr?.on('data', read)
    child.on('error', reject)
    child.on('close', () => reject(new Error(`The process ended without printing ${pattern}:\n${output}`)))
  })
}

export async function stop(child: ChildProcess, signal: NodeJS.Signals = 'SIGTERM') {
  if (child.exitCode !== null || child.signalCode !== null) return
  child.kill(signal)
  await once(child, 'exit')
}
