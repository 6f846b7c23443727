import { expect, it } from 'vitest'
import { hourLabel, hourOfDay } from '@shared/studies/hours'
import { estimate, median } from '@shared/statistics'
import { at } from '../support/days'

it.each([
  [2, 12.706],
  [5, 2.776],
  [6, 2.571],
  [20, 2.093],
  [121, 1.98]
])("widens the interval of %i values by Student's t of %f", (count, t) => {
  const { deviation, margin } = estimate(Array.from({ length: count }, (_, index) => index))
  expect(deviation).toBeCloseTo(Math.sqrt((count * (count + 1)) / 12))
  expect((margin * Math.sqrt(count)) / deviation).toBeCloseTo(t, 2)
})

it('gives no interval of one value', () => {
  expect(estimate([7])).toEqual({ mean: 7, deviation: null, margin: null })
})

it('takes the median of an odd or an even count', () => {
  expect([median([9, 1, 2]), median([9, 1, 2, 4])]).toEqual([2, 3])
})

it('tells the hour by the local clock, on the day that it changes and past midnight', () => {
  const hourOf = hourOfDay('2024-03-10', 'America/Chicago')
  expect([at('16:00', '2024-03-10'), at('06:30', '2024-03-11')].map(hourOf).map(hourLabel)).toEqual([
    '11:00',
    '01:30 +1'
  ])
})
