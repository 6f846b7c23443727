import { expect, it } from 'vitest'
import { between, liftAbove, scoreOf, shareBelow } from '@main/forecast/normal'
import { blendQuantiles, shapeOf } from '@main/forecast/shape'
import { Strata } from '@main/forecast/strata'

it('gives the published values of the standard normal', () => {
  expect(shareBelow(1)).toBeCloseTo(0.841345, 5)
  expect(scoreOf(0.025)).toBeCloseTo(-1.959964, 3)
  expect(between(0, Infinity).mean).toBeCloseTo(Math.sqrt(2 / Math.PI), 2)
  expect(between(-Infinity, 0).variance).toBeCloseTo(1 - 2 / Math.PI, 2)
})

it('keeps the rank of a score when the lower ones are ruled out', () => {
  expect(shareBelow(liftAbove(0, 0))).toBeCloseTo(0.75, 3)
  expect(liftAbove(0, 20)).toBeGreaterThanOrEqual(20)
})

it('moves from the pool to the samples as they grow in number', () => {
  const pool = blendQuantiles([0], undefined)
  const medianWith = (count: number) => shapeOf(blendQuantiles(new Array(count).fill(10), pool)).at(0)
  expect(medianWith(0)).toBe(0)
  expect(medianWith(5)).toBeLessThan(1)
  expect(medianWith(5000)).toBeGreaterThan(9.8)
})

it('gives each flight one draw from every stratum, in an order of its own', () => {
  const strata = new Strata({ seed: 1, purpose: 'plan', scenarios: 20 }, 'air')
  const [first, second] = ['A', 'B'].map((flight) =>
    strata.scores(flight, []).map((score) => Math.floor(20 * shareBelow(score)))
  )
  expect(first.toSorted((a, b) => a - b)).toEqual([...first.keys()])
  expect(first).not.toEqual(second)
})
