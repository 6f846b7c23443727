import { toFailure } from '@shared/api/failure'
import type { Progress } from '@shared/api/tasks'
import type { JobMessage, JobRequest, JobTable } from './job'

/** The worker's side: runs one job and posts its progress, then its result or failure. */
export async function performJob(
  table: JobTable,
  request: JobRequest,
  post: (message: JobMessage) => void
): Promise<void> {
  let running = true
  const report = (progress: Progress): void => {
    if (running) post({ progress })
  }
  try {
    const job = await table[request.name]()
    post({ value: await job(request.input as never, report) })
  } catch (error) {
    post({ failure: toFailure(error) })
  } finally {
    running = false
  }
}
