import { parentPort, threadId } from 'node:worker_threads'
import type { JobRequest, ReportProgress } from '@main/service/jobs/job'
import { performJob } from '@main/service/jobs/perform'
import { InputError } from '@shared/model/input-error'

const SAMPLE_JOBS = {
  thread: async () => (_input: null) => threadId,
  count: async () => (total: number, progress: ReportProgress) => {
    for (let done = 1; done <= total; done++) progress({ done, total })
    return new Map([['total', total]])
  },
  spin: async () => (_input: null, progress: ReportProgress) => {
    progress({})
    for (;;);
  },
  refuse: async () => (message: string) => Promise.reject(new InputError(message)),
  crash: async () => (_input: null) => process.exit(7)
}

export type SampleJobs = typeof SAMPLE_JOBS

parentPort?.on('message', (request: JobRequest) =>
  performJob(SAMPLE_JOBS, request, (message) => parentPort?.postMessage(message))
)
