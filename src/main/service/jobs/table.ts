import type { JobRunner, JobTable } from './job'

// prettier-ignore
export const JOBS = {
} satisfies JobTable

export type Jobs = JobRunner<typeof JOBS>
