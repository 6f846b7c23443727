import { describe, expect, it } from 'vitest'
import { keyOf, searchOf, sorted } from '@renderer/data/day-list'
import { summariseDay } from '@shared/model/day-summary'
import { dayOf, leg } from '../../support/days'

const day = (carrier: string, date: string, d0: number | null, name = 'winter.csv') => ({
  ...summariseDay(dayOf([leg('1 T1 AAA BBB 08:00 09:00')], { carrier, date, source: { format: 'table', name } })),
  d0,
  version: ''
})
const DAYS = [day('AA', '2015-01-02', 0.6), day('AA', '2015-01-12', null), day('WN', '2015-02-02', 0.4, 'snow.csv')]

describe('the list of days', () => {
  it.each([
    ['', [0, 1, 2]],
    ['2 jan', [0]],
    ['02 January 2015', [0]],
    ['2015-01', [0, 1]],
    ['wn', [2]],
    ['monday', [1, 2]],
    ['snow', [2]],
    ['aa feb', []]
  ])('finds %j', (query, found) => expect(searchOf(DAYS)(query).map(keyOf)).toEqual(found.map((at) => keyOf(DAYS[at]))))

  it('puts days without the figure last in either order', () => {
    const order = (descending: boolean) => sorted(DAYS, { by: 'd0', descending }).map(({ d0 }) => d0)
    expect([order(false), order(true)]).toEqual([
      [0.4, 0.6, null],
      [0.6, 0.4, null]
    ])
  })
})
