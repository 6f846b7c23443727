import { availableParallelism } from 'node:os'
import type { JobOptions, JobRunner, JobTable, StartWorker } from './job'
import { Lane } from './lane'

const MINUTE = 60_000

/** Two lanes with workers of their own, so that a study on every core never keeps the desk waiting. */
export function createJobPool<Table extends JobTable>(startWorker: StartWorker): JobRunner<Table> {
  const interactive = new Lane(startWorker, { workers: 4, idleMillis: 30 * MINUTE })
  const bulk = new Lane(startWorker, { workers: availableParallelism(), idleMillis: MINUTE })
  return {
    run(name: string, input: unknown, options: JobOptions = {}): Promise<never> {
      const background = options.background ?? false
      // The worker looks the name up in the same table that gave the result its type.
      return (background ? bulk : interactive).run({ name, input, background }, options) as Promise<never>
    },
    async close(): Promise<void> {
      await Promise.all([interactive.close(), bulk.close()])
    }
  }
}
