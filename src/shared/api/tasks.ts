import { z } from 'zod'
import { reads } from './command'

export interface Progress {
  /** Of `total`, in any unit. Without them the bar only shows that work goes on. */
  done?: number
  total?: number
  message?: string
  /** For the job's own caller, such as a solver's best cost so far. */
  detail?: unknown
}

/** Long work as the user sees it. One task may run many jobs. */
export interface TaskState {
  id: number
  label: string
  progress: Progress
}

export const taskCommands = {
  'tasks.list': reads(z.void()).returns<TaskState[]>(),
  'tasks.cancel': reads(z.object({ id: z.int() })).returns()
}

export interface TaskEvents {
  /** Every task that is running. */
  'tasks.changed': TaskState[]
}
