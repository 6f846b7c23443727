import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { threadWorkers } from '@main/hosts/threads'
import { createJobPool } from '@main/service/jobs/pool'
import { Cancelled } from '@shared/api/failure'
import { InputError } from '@shared/model/input-error'
import type { SampleJobs } from './sample-worker'

const jobs = createJobPool<SampleJobs>(threadWorkers(join(import.meta.dirname, 'sample-worker.ts')))
afterAll(() => jobs.close())

describe('the job pool', () => {
  it('reports progress, then gives the result', async () => {
    const seen: unknown[] = []
    expect(await jobs.run('count', 3, { onProgress: ({ done }) => seen.push(done) })).toEqual(new Map([['total', 3]]))
    expect(seen).toEqual([1, 2, 3])
  })

  it('carries an InputError across, and keeps the worker', async () => {
    const before = await jobs.run('thread', null)
    await expect(jobs.run('refuse', 'row 3 has no date')).rejects.toStrictEqual(new InputError('row 3 has no date'))
    expect(await jobs.run('thread', null)).toBe(before)
  })

  it('fails the job that crashes, and runs the one behind it', async () => {
    const crashed = jobs.run('crash', null, { affinity: 'desk' })
    const next = jobs.run('count', 1, { affinity: 'desk' })
    await expect(crashed).rejects.toThrow('stopped unexpectedly (exit code 7)')
    expect((await next).get('total')).toBe(1)
  })

  it('gives the jobs of one key to one worker, and others to another', async () => {
    const [first, second, other] = await Promise.all([
      jobs.run('thread', null, { affinity: 'desk' }),
      jobs.run('thread', null, { affinity: 'desk' }),
      jobs.run('thread', null)
    ])
    expect(second).toBe(first)
    expect(other).not.toBe(first)
  })

  it('serves the desk while bulk work fills every core, and cancels running and waiting jobs alike', async () => {
    const controller = new AbortController()
    let started = 0
    const options = { background: true, signal: controller.signal, onProgress: () => started++ }
    const bulk = Promise.allSettled(
      Array.from({ length: availableParallelism() + 1 }, () => jobs.run('spin', null, options))
    )
    await expect.poll(() => started, { timeout: 60_000 }).toBe(availableParallelism())
    expect((await jobs.run('count', 2)).get('total')).toBe(2)
    controller.abort()
    for (const outcome of await bulk) expect(outcome).toStrictEqual({ status: 'rejected', reason: new Cancelled() })
    expect(started).toBe(availableParallelism())
  })

  it('fails a job whose input cannot cross, and runs the next', async () => {
    await expect(jobs.run('thread', (() => 0) as never)).rejects.toThrow('could not be cloned')
    expect(await jobs.run('thread', null)).toBeGreaterThan(0)
  })
})
