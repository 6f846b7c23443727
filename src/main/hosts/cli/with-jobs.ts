import { createJobPool } from '@main/service/jobs/pool'
import type { Jobs } from '@main/service/jobs/table'
import { threadWorkers } from '../threads'
import { interruptible } from './interrupt'

/** Workers without a store. Ctrl-C aborts the signal and cancels every job. */
export function withJobs<Result>(work: (jobs: Jobs, signal: AbortSignal) => Promise<Result>): Promise<Result> {
  return interruptible(async (signal) => {
    const jobs: Jobs = createJobPool(threadWorkers())
    signal.addEventListener('abort', () => void jobs.close())
    try {
      return await work(jobs, signal)
    } finally {
      await jobs.close()
    }
  })
}
