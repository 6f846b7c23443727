import { expect, it } from 'vitest'
import { punctuality, type TimedFlight } from '@shared/model/punctuality'

const flight = (status: TimedFlight['status'], actualOut: number | null, actualIn: number | null) => ({
  status,
  scheduledOut: 0,
  scheduledIn: 100,
  actualOut,
  actualIn
})

it('counts each rate over the flights that it applies to', () => {
  const flown = [flight('flown', -5, 90), flight('flown', 0, 114), flight('flown', 1, 115)]
  const others = [flight('diverted', 19, 105), flight('cancelled', 40, null), flight('scheduled', null, null)]
  expect(punctuality([...flown, ...others])).toEqual({ d0: 2 / 4, a14: 2 / 3, meanDelay: 5, cancelled: 1, diverted: 1 })
})

it('gives no rate for a schedule', () => {
  expect(punctuality([flight('scheduled', null, null)])).toMatchObject({ d0: null, a14: null, meanDelay: null })
})
