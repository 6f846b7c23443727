import { expect, it } from 'vitest'
import { loadOptional } from '@main/solver/exact/or-tools'
import { solve } from '@main/solver/solve'
import { InputError } from '@shared/model/input-error'
import { windowOf } from './windows'

it.each(['cp', 'ip'] as const)('%s does not delay a flight for free to save a connection', async (policy) => {
  // Only a hold of 15 saves the passengers, though 11 minutes of unexplained delay would do it for less.
  const window = windowOf(
    [
      { id: 'IN', fixed: 'NOOP', floor: [56] },
      { id: 'FIRST', origin: 'FAR', ground: [9], delayCost: 300 },
      { id: 'ON', std: 150, previous: 'FIRST', buffer: 5 }
    ],
    { connections: [{ from: 'IN', to: 'ON', passengers: 40, minutes: 45 }] }
  )
  const { plan, cost, bound } = await solve(window, { policy })
  expect(plan).toEqual({ FIRST: 'SURGE', ON: 'HOLD_15' })
  expect(bound).toBe(cost)
})

it('cp refuses fractions of a minute', async () => {
  const window = windowOf([
    { id: 'A', ground: [12.5] },
    { id: 'B', std: 100, previous: 'A', ground: [1] }
  ])
  await expect(solve(window, { policy: 'cp' })).rejects.toThrow(/whole minutes/)
})

it('says how to add the optional solvers', async () => {
  const absent = Object.assign(new Error('Cannot find package'), { code: 'ERR_MODULE_NOT_FOUND' })
  const loading = loadOptional('CP-SAT', () => Promise.reject(absent))
  await expect(loading).rejects.toThrow(InputError)
  await expect(loading).rejects.toThrow(/CP-SAT needs .* "npm install or-tools-wasm/)
})
