import { Worker } from 'node:worker_threads'
import { installedPath } from '@main/disk/installation'
import type { StartWorker } from '@main/service/jobs/job'
import { messageOf } from '@shared/api/failure'

/** Tests and benchmarks run the source, with no build. */
const WORKER = installedPath(import.meta.url.endsWith('.ts') ? 'src/main/hosts/worker.ts' : 'out/main/worker.cjs')

export function threadWorkers(entry = WORKER): StartWorker {
  return ({ onMessage, onExit }) => {
    const thread = new Worker(entry, { execArgv: entry.endsWith('.ts') ? ['--import', 'tsx'] : [], stdout: true })
    // Standard output is the command's result: what a library prints must not get into it.
    thread.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk))
    thread.on('message', onMessage)
    thread.on('error', (error) => onExit(messageOf(error)))
    thread.on('exit', (code) => onExit(`exit code ${code}`))
    return {
      send: (request) => thread.postMessage(request),
      stop: async () => void (await thread.terminate())
    }
  }
}
