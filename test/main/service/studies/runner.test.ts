import { describe, expect, it } from 'vitest'
import { runStudy } from '@main/service/studies/runner'
import { TimeLeft } from '@main/service/studies/time-left'
import { dayOf, leg } from '../../../support/days'
import { studyOf } from '../../../support/studies'

const day = dayOf([leg('1 T1 AAA BBB 10:00 11:00')])
const { study, runs } = await studyOf([day], { policies: ['noop'], regimes: ['bau'], evaluations: 6 })

describe('running a study', () => {
  const kept = new Map<string, string>()
  const log = { read: (key) => kept.get(key) ?? null, write: (key, json) => void kept.set(key, json) }
  const watch = { signal: new AbortController().signal, onProgress: () => {} }
  const attempt = async (failAt?: number) => {
    const asked: number[] = []
    const perform = async ({ evaluation }) => {
      asked.push(evaluation)
      if (evaluation === failAt) throw new Error('Out of memory')
      return runs[evaluation - 1].result
    }
    const outcome = await runStudy(study, log, { capacity: 1, perform }, watch).catch((error) => error.message)
    return { asked, outcome }
  }

  it('stops at a failure, and then does only what is missing or damaged', async () => {
    expect(await attempt(4)).toEqual({ asked: [1, 2, 3, 4], outcome: 'Out of memory' })
    const [, second] = kept.keys()
    kept.set(second, '{"cost":')
    expect(await attempt()).toEqual({ asked: [2, 4, 5, 6], outcome: { runs, reused: 2 } })
  })
})

it("estimates the time left from each policy's own runs and the pace of all workers", () => {
  const left = new TimeLeft()
  for (const policy of ['noop', 'noop', 'cp', 'cp', 'cp'] as const) left.expect(policy)
  left.finish('noop', 2)
  expect(left.after(1)).toBeNull()
  left.finish('cp', 98)
  expect(left.after(50)).toBe((2 + 2 * 98) / 2)
})
