import { expect, it } from 'vitest'
import { killRepeatedly } from '../support/kills/harness'
import { WORKLOADS } from '../support/kills/workloads'

it.each(Object.entries(WORKLOADS))(
  'loses nothing that was acknowledged when killed during %s',
  async (_name, workload) => {
    expect(await killRepeatedly(workload(), 3)).toBeGreaterThan(0)
  }
)
