import type { Reply } from '@shared/api/failure'
import type { Progress } from '@shared/api/tasks'

export type ReportProgress = (progress: Progress) => void

/** Its input and result cross by structured clone: plain data, maps and typed arrays. */
type Job = (input: never, progress: ReportProgress) => unknown

/** Each entry loads its job when it is first needed. */
export type JobTable = Record<string, () => Promise<Job>>

export interface JobOptions {
  /** Aborting ends the worker, and the job fails with `Cancelled`. */
  signal?: AbortSignal
  onProgress?: ReportProgress
  /** Jobs with one key run one after another in one worker, and so find its caches warm. */
  affinity?: string
  /** Bulk work: it runs on every core at low priority, and no other job waits for it. */
  background?: boolean
}

export interface JobRunner<Table extends JobTable> {
  run<Name extends keyof Table & string>(
    name: Name,
    input: Parameters<Awaited<ReturnType<Table[Name]>>>[0],
    options?: JobOptions
  ): Promise<Awaited<ReturnType<Awaited<ReturnType<Table[Name]>>>>>
  close(): Promise<void>
}

export interface JobRequest {
  name: string
  input: unknown
  background: boolean
}

export type JobMessage = Reply | { progress: Progress }

export interface JobWorker {
  send(request: JobRequest): void
  stop(): Promise<void>
}

/** The host's part: a utility process or a worker thread. */
export type StartWorker = (listeners: {
  onMessage: (message: JobMessage) => void
  onExit: (reason: string) => void
}) => JobWorker
