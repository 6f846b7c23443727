import { once } from 'node:events'
import { UnrecoverableError, WaitingError, Worker, type Job } from 'bullmq'
import type { Redis } from 'ioredis'
import type { DayData } from '@main/store/packed-day'
import { Cancelled } from '@shared/api/failure'
import { InputError } from '@shared/model/input-error'
import { runSpecSchema, type RunResult, type RunSpec } from '@shared/studies/run'
import type { Jobs } from '../../jobs/table'
import { briefly, connect, dayKey, QUEUE, redisName } from './connection'

/** A run that has outlived this many workers is taken to be what kills them. */
const MOST_LOST_WORKERS = 10

export interface WorkerOptions {
  url: string
  /** How many runs at once. */
  cores: number
  /** Seconds of silence after which this worker's runs go to others. */
  lease: number
  signal: AbortSignal
  notify: (message: string) => void
}

async function download(redis: Redis, version: string): Promise<DayData> {
  const data = await redis.getBuffer(dayKey(version))
  if (!data) throw new Error('Its day is no longer in Redis. The server may be short of memory.')
  return { version, data: new Uint8Array(data) }
}

/** Does studies' runs until the signal aborts, and gives how many. Runs are jobs, so a long one keeps its lease. */
export async function workForStudies(
  jobs: Jobs,
  { url, cores, lease, signal, notify }: WorkerOptions
): Promise<number> {
  const redis = await connect(url, notify)

  const perform = async (spec: RunSpec): Promise<RunResult> => {
    const days = await Promise.all([spec.day, ...spec.history].map((version) => download(redis, version)))
    return jobs.run('studyRun', { spec, days }, { signal, background: true })
  }
  const take = async (job: Job<unknown>, token?: string): Promise<RunResult> => {
    try {
      const spec = runSpecSchema.parse(job.data)
      const name = `${spec.policy}, evaluation ${spec.evaluation} (${job.id?.slice(0, 8)})`
      notify(`Started ${name}`)
      const result = await perform(spec)
      notify(`Finished ${name} in ${result.seconds.toFixed(1)} s`)
      return result
    } catch (error) {
      if (error instanceof InputError) throw new UnrecoverableError(error.message)
      if (!(error instanceof Cancelled)) throw error
      await job.moveToWait(token)
      throw new WaitingError()
    }
  }

  let finished = 0
  const worker = new Worker(QUEUE, take, {
    connection: redis,
    concurrency: cores,
    lockDuration: Math.round(lease * 1000),
    stalledInterval: Math.round(lease * 500),
    maxStalledCount: MOST_LOST_WORKERS
  })
  worker.on('completed', () => finished++)
  worker.on('failed', (_, error) => notify(`A run failed: ${error.message}`))
  // The connection itself tells of an outage, once.
  worker.on('error', (error) => redis.status === 'ready' && notify(error.message))
  await worker.waitUntilReady()
  notify(`Waiting for runs from ${redisName(url)}, ${cores} at a time. Ctrl-C hands them back and stops.`)
  if (!signal.aborted) await once(signal, 'abort')
  await briefly(worker.close())
  redis.disconnect()
  return finished
}
