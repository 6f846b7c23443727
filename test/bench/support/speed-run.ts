// One measurement of one checkout, in a process of its own: takes a Trial as JSON and prints figures by name.
// All of the product is loaded from that checkout, and is worked through commands that every release has.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import type { Day } from '@shared/model/day'

export interface Trial {
  checkout: string
  work: 'desk' | 'reports' | 'debrief' | 'recovery' | 'cards'
  file: string
  date: string
  /** Each flight and aircraft so many times over, at the same airports. */
  copies?: number
}

const DECISIONS = 5
const REPORTS = 5
const SELECTIONS = 20

const { checkout, work, file, date, copies = 1 }: Trial = JSON.parse(process.argv[2])
const load = <Module>(path: string): Promise<Module> => import(pathToFileURL(join(checkout, `${path}.ts`)).href)
const { readRecord } = await load<typeof import('./replay-days')>('test/bench/support/replay-days')
const { at } = await load<typeof import('../../support/days')>('test/support/days')
const { openService } = await load<typeof import('../../support/service')>('test/support/service')

function copied(day: Day): Day {
  const flights = day.flights.flatMap((flight) =>
    Array.from({ length: copies }, (_, copy) => {
      const mark = (name: string | null) => name && `${name}x${copy}`
      const number = `${flight.number}${copy}`
      const id = flight.id.replace('/', `${copy}/`)
      return { ...flight, id, number, tail: mark(flight.tail), aircraft: mark(flight.aircraft) }
    })
  )
  return copies === 1 ? day : { ...day, flights }
}

const record = await readRecord(file)
const today = record.findIndex((day) => day.date === date)
const days = [record[today], record[today - 1]].map(copied)
const [{ carrier }] = days
const clock = at('16:00', date)

/** Seconds of processor time on all threads, and on the clock. */
async function timed(job: () => Promise<unknown>) {
  const [before, began] = [process.cpuUsage(), performance.now()]
  await job()
  const { user, system } = process.cpuUsage(before)
  return { cpu: (user + system) / 1e6, clock: (performance.now() - began) / 1000 }
}

const rank = (values: number[], share: number) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]

function figures(name: string, timings: { cpu: number; clock: number }[], share = 0.5) {
  const [cpu, clock] = [timings.map((each) => each.cpu), timings.map((each) => each.clock)]
  return { [name]: rank(cpu, share), [`${name}Clock`]: rank(clock, share) }
}

/** Waits for whatever the service goes on to do by itself, so that it is not counted as part of the next thing. */
async function quiet() {
  while ((await timed(() => sleep(300))).cpu > 0.03);
}

/** A shift that has been made but not yet opened. */
async function newShift(service: ReturnType<typeof openService>) {
  const { packDay } = await load<typeof import('@main/store/packed-day')>('src/main/store/packed-day')
  service.context.store.days.put(days.map(packDay))
  const shift = await service.call('shifts.create', { carrier, date, source: 'recorded', start: clock })
  await quiet()
  const view = () => service.call('shifts.view', { shift })
  const planAfter = async (change: () => Promise<unknown>) => {
    const planned = service.next('shifts.advised', ({ planning }) => planning.state !== 'working')
    const seconds = await timed(() =>
      change()
        .then(view)
        .then(() => planned)
    )
    const { planning } = await planned
    if (planning.state === 'failed') throw new Error(planning.cause)
    await quiet()
    return seconds
  }
  return { shift, view, planAfter }
}

async function desk() {
  await using service = openService()
  const { shift, view, planAfter } = await newShift(service)
  const cards = async () => (await view()).advice!.recommendations

  const first = await planAfter(() => service.call('shifts.open', { shift }))
  const selections = []
  for (const { flight } of (await cards()).slice(0, SELECTIONS))
    selections.push(await timed(() => service.call('shifts.explain', { shift, flight })))
  const plans = []
  while (plans.length < DECISIONS) {
    const [{ flight, action }] = await cards()
    const choices = [{ kind: 'accept' as const, flight, action }]
    plans.push(await planAfter(() => service.call('shifts.decide', { shift, by: 'Desk A', choices })))
  }
  return { ...figures('first', [first]), ...figures('next', plans), ...figures('select', selections, 0.9) }
}

/** An arrival, unlike a decision, teaches the forecast something and sets off a search for swaps. */
async function reports() {
  await using service = openService()
  const { shift, view, planAfter } = await newShift(service)
  await planAfter(() => service.call('shifts.open', { shift }))
  const airborne = (await view()).picture.flights.filter(({ phase }) => phase === 'departed')
  const plans = []
  for (const { id: flight } of airborne.slice(0, REPORTS)) {
    const report = { kind: 'actual' as const, flight, in: clock - 1 }
    plans.push(await planAfter(() => service.call('shifts.report', { shift, by: 'Desk A', report })))
  }
  return figures('report', plans)
}

async function debrief() {
  const exercises = await load<typeof import('../../support/exercises')>('test/support/exercises')
  await using service = openService()
  const script = exercises.scriptOf({ start: at('19:00', date), end: at('23:00', date) })
  const { shift: attempt } = await exercises.startExercise(
    service,
    await exercises.buildExercise(service, days, script)
  )
  const seconds = await timed(async () => {
    await service.call('training.finish', { attempt })
    await service.call('shifts.close')
    await service.call('training.debrief', { attempt, whole: false })
  })
  return figures('debrief', [seconds])
}

/** After a stop of two hours at the busiest station. Release 1.0.0 has no recovery. */
async function recovery() {
  const { setUpRun } = await import('@main/planner/run')
  const { recoverySteps } = await import('@main/recovery/recover')
  const { observe } = await import('@main/simulator/observe')
  const { DEFAULT_SETTINGS: settings } = await import('@shared/model/settings')
  const run = setUpRun({ day: days[0], otherDays: days, settings, seed: 1 })
  const [[busiest]] = Object.entries(run.operation.stations).sort(([, a], [, b]) => b.departures - a.departures)
  const report = { kind: 'groundStop' as const, airports: [busiest], from: clock, until: clock + 120 }
  const outlook = observe({ ...run, reports: [{ at: clock, report }] }, [], clock)
  return figures('recovery', [await timed(() => recoverySteps(run, outlook))])
}

/** The queue's search on an ordinary afternoon, with the airline as one fleet. */
async function cards() {
  const { setUpRun } = await import('@main/planner/run')
  const { stepCards } = await import('@main/recovery/cards')
  const { observe } = await import('@main/simulator/observe')
  const { parseSettings } = await import('@shared/model/settings')
  const settings = parseSettings({ recovery: { oneFleet: true } }, 'the benchmark')
  const run = setUpRun({ day: days[0], otherDays: days, settings, seed: 1 })
  const outlook = observe(run, [], at('21:00', date))
  return figures('cards', [await timed(() => stepCards(run, outlook))])
}

console.log(JSON.stringify(await { desk, reports, debrief, recovery, cards }[work]()))
