import { expect, it } from 'vitest'
import { delaysUnder } from '@main/solver/delays'
import { compile, planOf } from '@main/solver/problem'
import { propagate } from '@shared/model/cost'
import { dice, randomWindow, withClosed } from './windows'

it.each([1, 0.1])('gives the plain delay formula to the last bit, with minutes in steps of %d', (unit) => {
  for (let seed = 0; seed < 100; seed++) {
    const window = withClosed(randomWindow(seed, unit), seed, unit)
    const problem = compile(window)
    const choice = Int32Array.from(problem.options, dice(seed).pick)
    const delays = delaysUnder(problem, choice)
    const plain = [...propagate(window, planOf(problem, choice)).values()]
    for (const end of ['departure', 'arrival'] as const)
      expect([...delays[end]], `seed ${seed}`).toEqual(plain.flatMap((flight) => flight[end]))
  }
})
