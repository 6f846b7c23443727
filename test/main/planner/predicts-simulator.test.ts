import { describe, expect, it } from 'vitest'
import type { Forecaster } from '@main/forecast/forecaster'
import { bookedOn, bookedThrough, headcount, partiesOn, seatsOn } from '@main/operation/itineraries'
import { operates } from '@main/operation/movement'
import { rebook } from '@main/operation/rebooking'
import { planningWindow } from '@main/planner/planning-window'
import { setUpRun, type Run } from '@main/planner/run'
import { dayWindow, effectivePlan } from '@main/simulator/day-window'
import { observe } from '@main/simulator/observe'
import { simulate, type Outcome } from '@main/simulator/simulate'
import { groupBy } from '@shared/group-by'
import { costByFlight, scorePlan } from '@shared/model/cost'
import { firstOpen } from '@shared/model/delay'
import { isOpen } from '@shared/model/known'
import { at, calmSettings } from '../../support/days'
import { diceOf, randomDay, randomReports, reportsThroughTheDay } from '../../support/random-operation'

const SEEDS = Array.from({ length: 300 }, (_, seed) => seed)
const LONGEST_QUEUE = 10
const settings = calmSettings({
  noise: { ground: [0, 25], air: [-4, 20] },
  teams: { hub: 1 },
  planning: { horizon: 2000 }
})

/** Knows what will happen. */
function oracle({ truth }: Run): Forecaster {
  return {
    label: { kind: 'paper', days: 0 },
    scenarios: 1,
    at: () => ({
      turn: ({ leg }) => ({ ground: [truth(leg.id).ground], floor: [truth(leg.id).floor] }),
      air: ({ leg }, _departure, _least, estimated) => [Math.max(truth(leg.id).air!, estimated?.[0] ?? -Infinity)]
    })
  }
}

/** A random operation with random reports, and a random plan made at a random clock. */
function trial(seed: number, rates = false) {
  const dice = diceOf(seed)
  const day = randomDay(dice)
  const clock = at('06:00') + dice.between(0, 360)
  const all = randomReports(dice, day.flights, rates)
  const played = simulate(setUpRun({ day, otherDays: [], settings, seed, truth: 'paper', reports: all }), [])
  const hasLeft = (flight: string) => played.movements.find(({ leg }) => leg.id === flight)!.in < clock
  const reports = rates ? all : all.filter(({ report }) => report.kind !== 'diversion' || hasLeft(report.flight))
  const run = setUpRun({ day, otherDays: [], settings, seed, truth: 'paper', reports })
  const outlook = observe(run, [], clock)
  const open = outlook.flights.filter((flight) => isOpen(flight, clock) && dice.chance(0.6))
  const decisions = open.map(({ id }) => ({
    flight: id,
    action: dice.pick(run.operation.actions).name,
    decidedAt: clock
  }))
  return { run, outlook, decisions, outcome: simulate(run, decisions) }
}

const isHeld = ({ movements }: Outcome) =>
  movements.some(({ closed, leg, out }) => closed?.some(([, until]) => leg.scheduledOut + until === out))

describe('on random operations, reports and plans', () => {
  it('the planner, given the truth, predicts what each flight then costs', () => {
    let [compared, lapsed, queued] = [0, 0, 0]
    for (const seed of SEEDS) {
      const { run, outlook, outcome } = trial(seed)
      // A flight's minute in the queue behind a stop depends on who else is late, and so is part of the truth.
      for (const { leg, closed = [] } of outcome.movements) {
        const expected = outlook.expected.get(leg.id)!
        if (outlook.byId.get(leg.id)!.phase !== 'scheduled') continue
        for (const [from] of closed) {
          const [known, real] = [firstOpen(from, expected.closed ?? []), firstOpen(from, closed)]
          expect(Math.abs(known - real), `seed ${seed}, ${leg.id}`).toBeLessThan(LONGEST_QUEUE)
        }
        expected.closed = closed
      }
      const window = planningWindow(outlook, oracle(run), { seed, purpose: 'plan', scenarios: 1 })
      const causes = outcome.movements.flatMap(({ lapse }) => lapse ?? [])
      expect(
        causes.filter((cause) => cause !== 'noTeam'),
        `seed ${seed}`
      ).toEqual([])
      lapsed += causes.length
      queued += Number(isHeld(outcome))

      const plan = effectivePlan(outcome)
      const played = costByFlight(dayWindow(outcome), plan)
      for (const [id, cost] of costByFlight(window, plan)) {
        if (outlook.byId.get(id)?.phase !== 'scheduled') continue
        expect(cost, `seed ${seed}, ${id}`).toEqual(played.get(id))
        compared++
      }
    }
    expect(Math.min(lapsed, queued)).toBeGreaterThan(10)
    expect(compared).toBeGreaterThan(2000)
  })

  it("the day's window gives the cost of doing nothing too", () => {
    for (const seed of SEEDS) {
      const { run, outcome } = trial(seed)
      expect(scorePlan(dayWindow(outcome), {}).total, `seed ${seed}`).toBe(
        scorePlan(dayWindow(simulate(run, [])), {}).total
      )
    }
  })

  it('a day plays the same whatever was played before', () => {
    for (const seed of SEEDS) {
      const { run, decisions } = trial(seed, seed % 2 === 0)
      const dice = diceOf(seed)
      const tries = [1, 2, 3].map(() => ({
        reports: dice.chance(0.7) ? run.reports : run.reports.slice(1),
        orders: decisions.filter(() => dice.chance(0.5))
      }))
      for (const { reports, orders } of tries) {
        const neverPlayed = { ...run, reports, truth: (flight: string) => run.truth(flight) }
        expect(simulate({ ...run, reports }, orders).movements, `seed ${seed}`).toEqual(
          simulate(neverPlayed, orders).movements
        )
      }
    }
  })

  it("the counts of a flight's passengers are those of its parties", () => {
    let connecting = 0
    for (const { operation } of SEEDS.slice(0, 30).map((seed) => trial(seed).run))
      for (const { id } of operation.flights) {
        const parties = partiesOn(operation, id)
        expect(bookedOn(operation, id)).toBe(headcount(parties))
        for (const { itinerary } of parties) {
          const alike = parties.filter((party) => party.itinerary.join() === itinerary.join())
          expect(bookedThrough(operation, itinerary)).toBe(headcount(alike))
          connecting += itinerary.length - 1
        }
      }
    expect(connecting).toBeGreaterThan(0)
  })

  it('no report changes what had happened before it was made', () => {
    const kinds = new Set<string>()
    for (const seed of SEEDS) {
      const dice = diceOf(seed)
      const day = randomDay(dice)
      const run = setUpRun({ day, otherDays: [], settings, seed, truth: 'paper' })
      const reports = reportsThroughTheDay(dice, run, day.flights)
      const pastOf = (known: typeof reports, clock: number) =>
        simulate({ ...run, reports: known }, [])
          .movements.filter(({ status, out }) => status !== 'cancelled' && status !== 'uncovered' && out < clock)
          .map(({ leg, out, in: arrival }) => [leg.id, leg.tail, out, Math.min(arrival, clock)].join())
          .sort()
      reports.forEach(({ at: made, report }, index) => {
        kinds.add(report.kind)
        expect(pastOf(reports.slice(0, index + 1), made), `seed ${seed}, ${report.kind}`).toEqual(
          pastOf(reports.slice(0, index), made)
        )
      })
    }
    expect(kinds.size).toBe(11)
  })

  it('no leg leaves without its aircraft, in a stop or an outage, or over a rate', () => {
    let uncovered = 0
    for (const seed of SEEDS) {
      const { run, outcome } = trial(seed, true)
      const flown = outcome.movements.filter(({ status }) => status !== 'cancelled' && status !== 'uncovered')
      uncovered += outcome.movements.filter(({ status }) => status === 'uncovered').length
      const sourceGap = ({ id, origin }) => {
        const rotation = run.operation.flights.filter(({ tail }) => tail === run.operation.planned.get(id)!.tail)
        return (rotation[rotation.findIndex((leg) => leg.id === id) - 1]?.destination ?? origin) !== origin
      }
      const changed = run.reports.some(({ report }) => report.kind === 'aircraftChange')
      for (const legs of groupBy(flown, ({ leg }) => leg.tail).values())
        legs.slice(1).forEach((movement, index) => {
          const inbound = legs[index]
          if ((outcome.reported.diverted.get(inbound.leg.id) ?? inbound.leg.destination) === movement.leg.origin)
            expect(movement.out - inbound.in, `seed ${seed}, ${movement.leg.id}`).toBeGreaterThanOrEqual(30 - 10)
          else {
            const own = outcome.movements.filter(({ leg }) => leg.tail === movement.leg.tail).map(({ leg }) => leg)
            const between = own.slice(own.indexOf(inbound.leg) + 1, own.indexOf(movement.leg) + 1)
            // After a change, the aircraft may have been positioned for another leg from there.
            const others = changed
              ? run.operation.flights.filter(({ origin }) => between.some((leg) => leg.origin === origin))
              : []
            expect([...between, ...others].some(sourceGap), `seed ${seed}, ${movement.leg.id}`).toBe(true)
          }
        })

      for (const { report } of run.reports) {
        if (!('until' in report) || report.kind === 'slowDown') continue
        const within = (time: number) => time >= report.from && time < report.until
        if (report.kind === 'outage') {
          expect(
            flown.filter(({ leg, out }) => leg.tail === report.tail && within(out)),
            `seed ${seed}`
          ).toEqual([])
          continue
        }
        const leaving = flown.filter(({ leg }) => report.airports.includes(leg.origin)).map(({ out }) => out)
        const bound = flown.filter(({ leg }) => report.airports.includes(leg.destination))
        if (report.kind === 'groundStop') {
          const times = [
            ...(report.on === 'inbound' ? [] : leaving),
            ...(report.on === 'departures' ? [] : bound.map(({ out }) => out))
          ]
          expect(times.filter(within), `seed ${seed}`).toEqual([])
        } else {
          const times = report.on === 'departures' ? leaving : bound.filter(operates).map((movement) => movement.in)
          for (const hour of groupBy(times.filter(within), (time) => Math.floor(time / 60)).values())
            expect(hour.length, `seed ${seed}`).toBeLessThanOrEqual(report.perHour)
        }
      }
    }
    expect(uncovered).toBeGreaterThan(50)
  })

  it('every passenger arrives, is rebooked onto seats that are there, or is stranded', () => {
    const causes = new Set<string>()
    for (const seed of SEEDS) {
      const { run, outcome } = trial(seed, true)
      const { operation } = run
      const byId = new Map(outcome.movements.map((movement) => [movement.leg.id, movement]))
      const displaced = rebook(operation, outcome.reported, outcome.movements)
      const byItinerary = groupBy(displaced, ({ itinerary }) => itinerary.join())
      const onBoard = new Map<string, number>()
      const board = (flights: string[], passengers: number) =>
        flights.forEach((id) => onBoard.set(id, (onBoard.get(id) ?? 0) + passengers))

      const parties = operation.flights.flatMap(({ id }) =>
        partiesOn(operation, id).filter(({ itinerary }) => itinerary[0] === id)
      )
      for (const { itinerary, passengers } of parties) {
        const asBooked = passengers - headcount(byItinerary.get(itinerary.join()) ?? [])
        expect(asBooked, `seed ${seed}`).toBeGreaterThanOrEqual(0)
        const [first, second] = itinerary.map((id) => byId.get(id)!)
        const connects = !second || second.leg.previous === first.leg.id || second.out - first.in >= 45
        if (asBooked > 0) expect(operates(first) && operates(second ?? first) && connects, `seed ${seed}`).toBe(true)
        board(itinerary, asBooked)
      }
      for (const { itinerary, lost, cause, station, destination, rebooked, passengers } of displaced) {
        causes.add(rebooked ? cause : 'stranded')
        board([...itinerary.slice(0, itinerary.indexOf(lost)), ...(rebooked ?? [])], passengers)
        if (!rebooked) continue
        const legs = rebooked.map((id) => byId.get(id)!)
        expect(legs.every(operates)).toBe(true)
        expect([station, ...legs.map(({ leg }) => leg.destination)]).toEqual([
          ...legs.map(({ leg }) => leg.origin),
          destination
        ])
        if (legs.length === 2) expect(legs[1].out - legs[0].in).toBeGreaterThanOrEqual(45)
      }
      for (const { leg } of outcome.movements.filter(operates))
        expect(onBoard.get(leg.id) ?? 0, `seed ${seed}, ${leg.id}`).toBeLessThanOrEqual(
          seatsOn(operation, leg, headcount(partiesOn(operation, leg.id)))
        )
    }
    expect([...causes].sort()).toEqual(['cancelled', 'diverted', 'missed', 'noSeat', 'stranded', 'uncovered'])
  })
})
