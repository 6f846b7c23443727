import { describe, expect, it } from 'vitest'
import { DEMO_CLOCK, demoDays } from '@main/import/demo/demo-days'
import { punctuality } from '@shared/model/punctuality'
import { chainRotations } from '@shared/model/rotation'
import { addDays } from '@shared/model/time'

const days = demoDays()
const today = days[7]

describe('the demo', () => {
  it('is the same eight consecutive days every time', () => {
    expect(demoDays()).toEqual(days)
    expect(days.map(({ date }) => date)).toEqual(days.map((_, index) => addDays(days[0].date, index)))
  })

  it('can be flown: each aircraft leaves from where it arrived, after it arrived', () => {
    const flown = days.flatMap((day) => day.flights).filter(({ status }) => status === 'flown')
    const previous = chainRotations(flown, () => 'flown')
    expect(flown.length - previous.size).toBe(new Set(flown.map(({ tail }) => tail)).size)
    expect(
      flown.filter(({ id, actualOut }) => Number(actualOut) < Number(previous.get(id)?.actualIn ?? 0) + 15)
    ).toEqual([])
  })

  it('has the size and punctuality of a small airline, with late aircraft at its clock', () => {
    const { a14, cancelled } = punctuality(days.flatMap((day) => day.flights))
    expect(today.flights.length).toSatisfy((count) => count >= 300 && count <= 400)
    expect(a14).toSatisfy((share) => share > 0.7 && share < 0.9)
    expect(Math.min(cancelled, today.rules.length, today.crewConnections.length)).toBeGreaterThan(3)
    const late = today.flights.filter(
      ({ scheduledOut, actualOut, actualIn }) =>
        Number(actualOut) > scheduledOut + 10 && Number(actualOut) < DEMO_CLOCK && Number(actualIn) > DEMO_CLOCK
    )
    expect(late.length).toBeGreaterThan(5)
  })
})
