import { describe, expect, it } from 'vitest'
import { bestParts } from '@main/recovery/engine/combine'
import { groupsOf, shortfalls } from '@main/recovery/engine/groups'
import { NONE, type RoutingLeg, type RoutingProblem } from '@main/recovery/engine/problem'
import { search } from '@main/recovery/engine/search'
import { diceOf } from '../../support/random-operation'

const [TURN, PER_MINUTE, SWAPPED, OUT_OF_PLACE] = [30, 10, 200, 5000]

/** Two or three aircraft on round trips from station 0, some of them late to start. */
function smallProblem(seed: number) {
  const { between } = diceOf(seed)
  const legs: RoutingLeg[] = []
  const ready: number[] = []
  const aircraft = Array.from({ length: between(2, 3) }, (_, line) => {
    const own: number[] = []
    let out = between(0, 200)
    ready.push(between(0, 1) * between(0, 400))
    for (let trips = line === 0 ? 2 : 1; trips > 0; trips--) {
      const away = between(1, 2)
      for (const [from, to] of [
        [0, away],
        [away, 0]
      ]) {
        const [index, block] = [legs.length, between(40, 80)]
        const times = { scheduledOut: out, earliestOut: out, latestOut: 5000, block }
        legs.push({ index, from, to, ...times, line, bound: null, cancelCost: between(500, 4000) })
        own.push(index)
        out += block + between(30, 70)
      }
    }
    return { family: 0, start: 0, legs: own, maintenance: [], groups: [0] }
  })
  const problem: RoutingProblem = {
    stations: 3,
    period: [0, 5000],
    legs,
    aircraft,
    parties: [],
    targets: [{ station: 0, group: 0, count: aircraft.length, cost: OUT_OF_PLACE }],
    rules: {
      mayFly: () => true,
      readyFor: (one, before) => (before ? before.out + before.leg.block + TURN : ready[one]),
      closed: () => [],
      legCost: ({ leg, aircraft: one, out }) =>
        PER_MINUTE * (out - leg.scheduledOut) + (one === leg.line ? 0 : SWAPPED),
      seats: () => [0]
    },
    passengers: { free: false, connection: () => 0, tripCost: () => 0, strandedCost: () => 0 },
    sunkCost: 0
  }
  return { problem, ready }
}

/** Every way of giving the legs, in any order, to the aircraft. */
function bruteForce({ legs }: RoutingProblem, ready: number[]) {
  const cheapest = (one: number, place: number, time: number, left: RoutingLeg[]): number => {
    const rest =
      one + 1 < ready.length
        ? cheapest(one + 1, 0, ready[one + 1], left)
        : left.reduce((sum, leg) => sum + leg.cancelCost, 0)
    const onward = left.flatMap((leg) => {
      if (leg.from !== place) return []
      const out = Math.max(time, leg.scheduledOut)
      const others = left.filter((other) => other !== leg)
      const own = PER_MINUTE * (out - leg.scheduledOut) + (one === leg.line ? 0 : SWAPPED)
      return own + cheapest(one, leg.to, out + leg.block + TURN, others)
    })
    return Math.min(rest + (place === 0 ? 0 : OUT_OF_PLACE), ...onward)
  }
  return cheapest(0, 0, ready[0], legs)
}

describe('the recovery engine', () => {
  it('links no more aircraft than it may, and with no such limit combines its starts into the best plan', async () => {
    let linked = 0
    for (let seed = 1; seed <= 12; seed++) {
      const { problem, ready } = smallProblem(seed)
      const planOf = async (mostLinked: number) =>
        (await search({ ...problem, mostLinked }, { seed, work: 16_000 })).plan
      const [free, alone] = [await planOf(3), await planOf(1)]
      expect(free.cost, `seed ${seed}`).toBe(bruteForce(problem, ready))
      expect(groupsOf(alone)).toHaveLength(ready.length)
      if (groupsOf(free).length < ready.length) linked++
    }
    expect(linked).toBeGreaterThan(3)
  })

  it('knows a change that leaves a station short unless another is made too', async () => {
    const { problem } = smallProblem(1)
    const { first } = await search(problem, { seed: 1, work: 0 })
    const without = (legs: number) => ({
      ...first,
      rotations: first.rotations.with(0, first.rotations[0].slice(0, -legs))
    })
    expect([1, 2].map((legs) => shortfalls(problem, first, without(legs))([0]))).toEqual([true, false])
  })

  it('prefers two parts to a better one that is in the way of both', async () => {
    const part = (saving: number, ...aircraft: number[]) => ({
      saving,
      rotations: aircraft.map((one) => ({ aircraft: one, legs: [] }))
    })
    const chosen = await bestParts([part(10, 1, 2), part(7, 0, 1), part(6, 2, 3), part(1, 4)])
    expect(chosen.map(({ saving }) => saving)).toEqual([7, 6, 1])
  })

  it('finds the plan that brute force does', async () => {
    let improved = 0
    for (let seed = 1; seed <= 25; seed++) {
      const { problem, ready } = smallProblem(seed)
      const { plan, first } = await search(problem, { seed, work: 4000 })
      expect(plan.cost, `seed ${seed}`).toBe(bruteForce(problem, ready))
      if (plan.cost < first.cost) improved++
    }
    expect(improved).toBeGreaterThan(10)
  })

  it('gives the same plan for the same work, however it was stopped', async () => {
    const { problem } = smallProblem(3)
    const controller = new AbortController()
    const onProgress = () => controller.abort()
    const stopped = await search(problem, { seed: 7, seconds: 600, signal: controller.signal, onProgress })
    expect(stopped.work).toBeGreaterThan(0)
    expect(await search(problem, { seed: 7, work: stopped.work })).toEqual(stopped)
  })

  it('meets a maintenance visit before any work, or names the one that it cannot', async () => {
    const { problem } = smallProblem(1)
    const [first] = problem.legs
    const visit = { station: 0, from: first.scheduledOut + first.block + 1, until: 4000, minutesLeft: Infinity }
    problem.rules.readyFor = (_, before) => (before ? before.out + before.leg.block + TURN : 0)
    problem.aircraft[0].maintenance = [visit]
    const { first: asItWas, plan } = await search(problem, { seed: 1, work: 0 })
    expect([asItWas.obstacles.length, plan.obstacles.length]).toEqual([1, 0])

    problem.aircraft[0].maintenance = [{ ...visit, station: 1, from: 10 }]
    const { obstacles } = (await search(problem, { seed: 1, work: 100 })).plan
    expect(obstacles).toMatchObject([{ rule: 'maintenancePlace', aircraft: 0 }])
  })

  it('gives two seats to those who would be stranded, before one party who needs them both', async () => {
    const { problem } = smallProblem(1)
    problem.rules.seats = () => [10]
    problem.parties = [[0, 1], [0], [1]].map((legs, index) => {
      const [{ from, scheduledOut: ready }, { to }] = [problem.legs[legs[0]], problem.legs[legs.at(-1)!]]
      return { index, passengers: 10, from, to, ready, latestIn: Infinity, legs, cabins: legs.map(() => 0), cabin: 0 }
    })
    const { parties, legs } = problem
    const tripCost = (_: unknown, path: readonly { leg: RoutingLeg }[]) =>
      path.every(({ leg }) => legs.indexOf(leg) < 2) ? 0 : 1000
    const strandedCost = (party: unknown) => (party === parties[0] ? 150 : 100)
    problem.passengers = { free: true, connection: () => 0, tripCost, strandedCost }
    const { first, plan } = await search(problem, { seed: 1, work: 0 })
    const seated = ({ trips }: typeof plan) => trips.map((own) => own.reduce((sum, trip) => sum + trip.passengers, 0))
    expect([seated(first), seated(plan)]).toEqual([
      [10, 0, 0],
      [0, 10, 10]
    ])
    expect(first.cost - plan.cost).toBe(500)
  })

  it('gives nobody a seat that is not there, and keeps within the hours, with ferries too', async () => {
    for (let seed = 1; seed <= 10; seed++) {
      const { problem } = smallProblem(seed)
      const { between } = diceOf(seed)
      problem.parties = problem.legs.map(({ index, from, to, scheduledOut: ready }) => {
        const trip = { legs: [index], cabins: [0], cabin: 0 }
        return { index, passengers: between(20, 90), from, to, ready, latestIn: Infinity, ...trip }
      })
      const seats = (one: number) => [one === NONE ? 0 : 60 + 20 * one]
      Object.assign(problem.rules, { seats, perHour: () => 1, ferryBlock: () => 50 })
      problem.passengers = { free: true, connection: () => 30, tripCost: () => 0, strandedCost: () => 100 }
      const { rotations, trips } = (await search(problem, { seed, work: 1500 })).plan

      const flown = rotations.flat()
      const hours = flown.flatMap(({ leg, out }) => [
        `out ${leg.from} ${Math.floor(out / 60)}`,
        `in ${leg.to} ${Math.floor((out + leg.block) / 60)}`
      ])
      expect(new Set(hours).size).toBe(hours.length)
      const onBoard = (leg: RoutingLeg) =>
        trips.flat().reduce((sum, { path, passengers }) => sum + (path.includes(leg) ? passengers : 0), 0)
      for (const { leg, aircraft } of flown) expect(onBoard(leg)).toBeLessThanOrEqual(seats(aircraft)[0])
      for (const { path } of trips.flat()) for (const leg of path) expect(flown.map((each) => each.leg)).toContain(leg)
    }
  })
})
