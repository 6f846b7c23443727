import { describe, expect, it } from 'vitest'
import type { Call } from '@shared/api/table'
import type { Day } from '@shared/model/day'
import type { ExerciseScript } from '@shared/model/exercise'
import type { TimedReport } from '@shared/model/report'
import { airlineDay, airlineHistory } from '../../../support/airline'
import { at } from '../../../support/days'
import { buildExercise, scriptOf, startExercise } from '../../../support/exercises'
import { openService, type TestService } from '../../../support/service'

const CLOCK = at('12:30')
const SLOW_DOWN: TimedReport = {
  at: at('11:00'),
  report: { kind: 'slowDown', airports: ['HUB'], from: at('11:00'), until: at('14:00'), minutes: 25 }
}
const SCRIPT = scriptOf({ stations: ['HUB'], others: 'greedy', events: [SLOW_DOWN] })

/** The same day up to the clock, and a much worse one after it. */
function withOtherFuture(day: Day): Day {
  const later = (time: number | null, by: number) => (time !== null && time > CLOCK + 15 ? time + by : time)
  const flights = day.flights.map((flight, index) =>
    flight.scheduledOut > CLOCK && index % 9 === 0
      ? { ...flight, status: 'cancelled' as const, actualOut: null, actualIn: null }
      : { ...flight, actualOut: later(flight.actualOut, 37), actualIn: later(flight.actualIn, 55) }
  )
  return { ...day, flights }
}

/** Every answer and event that a window would get, without what the computer's own clock decides. */
function listenTo(service: TestService) {
  const answers: unknown[] = []
  const call = (async (name, ...input) => {
    const answer = await service.call(name, ...input)
    answers.push([name, answer])
    return answer
  }) as Call
  const from = service.events.length
  const timeless = (key: string, value: unknown) => (['seconds', 'writtenAt', 'createdAt'].includes(key) ? 0 : value)
  return { call, heard: () => JSON.stringify([answers, service.events.slice(from)], timeless) }
}

/** Plays two steps past the start, asking all that the desk can ask. */
async function trafficOf(service: TestService, day: Day, script: ExerciseScript) {
  const exercise = await buildExercise(service, [day, ...airlineHistory(1)], script)
  const window = listenTo(service)
  const seat = await startExercise(window, exercise)
  const { shift } = seat
  for (;;) {
    const { picture } = await seat.view()
    const coming = picture.flights.filter(({ origin, decideBy }) => origin === 'HUB' && decideBy >= picture.clock)
    for (const { id } of [...coming.slice(0, 4), coming.at(-1)!])
      await window.call('shifts.explain', { shift, flight: id })
    await seat.order(coming.findLast(({ decideBy }) => decideBy < picture.clock + 45)!.id, 'HOLD_5')
    await window.call('shifts.log', { shift })
    if (picture.clock >= CLOCK) break
    await seat.step()
  }
  await window.call('training.list')
  return window.heard()
}

describe('during play', () => {
  it('tells the window exactly the same, whatever is going to happen', async () => {
    const stop: TimedReport = {
      at: CLOCK + 1,
      report: { kind: 'groundStop', airports: ['HUB'], from: CLOCK + 1, until: CLOCK + 90 }
    }
    const traffic = async (day: Day, script: ExerciseScript) => {
      await using service = openService()
      return await trafficOf(service, day, script)
    }
    const one = await traffic(airlineDay(), SCRIPT)
    const other = await traffic(withOtherFuture(airlineDay()), {
      ...SCRIPT,
      events: [SLOW_DOWN, stop],
      lesson: 'A stop.'
    })
    expect(JSON.parse(other)).toEqual(JSON.parse(one))
    expect(one).toMatch(/"recommendations":\[\{/)
    expect(one).toMatch(/"actualOut":\d/)
  })

  it('keeps hidden advice out of every answer and event, and shows it for one step on request', async () => {
    await using service = openService()
    const traces = [
      /"(recommendations|belowThreshold|withdrawn)":\[\{/,
      /"(plan|greedy)":\{"/,
      /"greedy":"/,
      /"(saving|recommendedSaving|total|cost|noopCost|chancePays)":-?(0\.|[1-9])/,
      /"recommended":[{"]/,
      /expired/
    ]
    const shown = await trafficOf(service, airlineDay(), SCRIPT)
    for (const trace of traces) expect(trace.test(shown), String(trace)).toBe(true)
    for (const advice of ['hidden', 'onRequest'] as const) {
      const heard = await trafficOf(service, airlineDay(), { ...SCRIPT, advice })
      for (const trace of traces) expect(trace.exec(heard)?.[0]).toBeUndefined()
      const shift = (await service.call('shifts.current'))!
      if (advice === 'hidden') await expect(service.call('shifts.reveal', { shift })).rejects.toThrow(/without advice/)
    }

    const shift = (await service.call('shifts.current'))!
    await service.call('shifts.reveal', { shift })
    expect((await service.call('shifts.view', { shift })).advice!.recommendations).not.toEqual([])
    await service.call('shifts.advance', { shift, to: CLOCK + 15 })
    expect(await service.call('shifts.view', { shift })).toMatchObject({
      withheld: true,
      advice: { recommendations: [] }
    })
  })
})
