import { describe, expect, it } from 'vitest'
import { ruleOnSteps } from '@main/advice/step-ruling'
import { headcount, partiesOn, seatsOn } from '@main/operation/itineraries'
import { operates } from '@main/operation/movement'
import { rebook } from '@main/operation/rebooking'
import { replayDay } from '@main/planner/replay'
import { setUpRun } from '@main/planner/run'
import { Appraiser } from '@main/recovery/appraiser'
import { stepCards } from '@main/recovery/cards'
import { obstaclesIn, recoveryChoices } from '@main/recovery/choices'
import { recoverySteps } from '@main/recovery/recover'
import { costOfDay } from '@main/simulator/day-window'
import { observe } from '@main/simulator/observe'
import type { Aircraft } from '@shared/model/aircraft'
import { ferriesOf, orderedLegs, type RecoveryStep } from '@shared/model/recovery'
import type { Report } from '@shared/model/report'
import { describeOrderedLeg, stepTitle } from '@shared/wording/steps'
import { at, calmSettings } from '../../support/days'
import { diceOf, randomDay, randomReports } from '../../support/random-operation'
import { CLOCK, id, plane, played, runOf, stepsOf } from '../../support/recovery'

const LEGS = [
  '1 T1 AAA HUB 07:00 08:00',
  '2 T1 HUB BBB 08:40 09:40',
  '3 T1 BBB HUB 10:20 11:20',
  '4 T2 CCC HUB 06:40 07:40',
  '5 T2 HUB AAA 13:00 14:00'
]
const LATE: Report = { kind: 'estimate', flight: id(1, 'AAA'), out: at('09:00') }

describe('recovery steps', () => {
  it('swap a late aircraft, and save in the simulator what they say', async () => {
    const run = runOf(LEGS, [LATE])
    const steps = await stepsOf(run)
    // XX2 would be 110 minutes late and XX3 100, at 180 a minute.
    expect(steps).toMatchObject([{ kind: 'swap', saving: 210 * 180 - 1500, decideBy: at('08:10') }])
    expect(steps[0].unchecked).toEqual(expect.arrayContaining(['crews', 'maintenance']))
    expect(costOfDay(played(run, [])).total - costOfDay(played(run, steps)).total).toBe(steps[0].saving)
  })

  it('swap an aircraft that is hours late, by the deadline of the leg that it gives up', async () => {
    const run = runOf(LEGS, [{ ...LATE, out: at('11:00') }])
    const steps = await recoverySteps(run, observe(run, [], at('08:00')), { dueBy: at('08:15') })
    expect(steps).toMatchObject([{ kind: 'swap', decideBy: at('08:10') }])
  })

  it.each<[string, Partial<Aircraft>]>([
    ['of another family', { family: 'B737' }],
    ['too small', { seats: 50 }],
    ['due in the hangar', { maintenance: [{ airport: 'HUB', from: at('09:30'), until: at('12:00') }] }]
  ])('give no leg to an aircraft that is %s', async (_, other) => {
    const steps = await stepsOf(runOf(LEGS, [LATE], { aircraft: [plane('T1'), plane('T2', other)] }))
    expect(steps.filter(({ aircraft }) => aircraft.includes('T2'))).toEqual([])
  })

  it('swap aircraft of unknown type only as one fleet, and nothing on a calm day', async () => {
    expect(await stepsOf(runOf(LEGS, [LATE], { aircraft: [] }))).toEqual([])
    expect(await stepsOf(runOf(LEGS, [LATE], { aircraft: [] }, { recovery: { oneFleet: true } }))).toHaveLength(1)
    expect(await stepsOf(runOf(LEGS, []))).toEqual([])
  })

  it('take an idle aircraft as a spare only where its place is known', async () => {
    const withSpare = (spare: Aircraft) => stepsOf(runOf(LEGS.slice(0, 3), [LATE], { aircraft: [plane('T1'), spare] }))
    expect(await withSpare(plane('S1'))).toEqual([])
    const maintenance = [{ airport: 'HUB', from: at('01:00'), until: at('05:00') }]
    expect(await withSpare(plane('S1', { maintenance }))).toMatchObject([{ kind: 'swap', aircraft: ['S1', 'T1'] }])
  })

  it('cover a leg that a cancellation has left with no aircraft', async () => {
    const own = ['1 T1 HUB AAA 07:00 08:00', '2 T1 AAA BBB 08:40 09:40', '3 T1 BBB AAA 10:20 11:20']
    const legs = [...own, '4 T1 AAA HUB 12:00 13:00', '5 T2 CCC AAA 06:40 07:40']
    const run = runOf(legs, [{ kind: 'cancellation', flight: id(1, 'HUB') }], {}, { costs: { ferryPerHour: 1e6 } })
    const { movements } = played(run, await stepsOf(run))
    expect(movements.find(({ leg }) => leg.number === '2')).toMatchObject({ status: 'scheduled', leg: { tail: 'T2' } })
  })

  it.each<[string, Aircraft[]]>([
    ['the type of T1 is not known', []],
    ['no other of its family comes to AAA', [plane('T1'), plane('T2', { family: 'B737' })]],
    ['no swap that is legal and pays was found with the 1 other aircraft', [plane('T1'), plane('T2', { seats: 50 })]]
  ])('say of a leg that is left uncovered that %s', async (why, aircraft) => {
    const legs = ['1 T1 HUB AAA 07:00 08:00', '2 T1 AAA HUB 08:40 09:40', '3 T2 CCC AAA 06:40 07:40']
    const run = runOf(legs, [{ kind: 'cancellation', flight: id(1, 'HUB') }], { aircraft })
    expect(obstaclesIn(observe(run, [], CLOCK))).toEqual([expect.stringContaining(`XX2 has no aircraft: ${why}`)])
  })

  it('tell of an uncovered leg that they cancel', () => {
    const run = runOf(LEGS, [{ kind: 'cancellation', flight: id(2, 'HUB') }])
    const step = new Appraiser(run, observe(run, [], CLOCK)).stepOf([{ kind: 'cancellation', flight: id(3, 'BBB') }])
    expect(orderedLegs(step as RecoveryStep).map(describeOrderedLeg)).toEqual(['CANCEL'])
  })

  it('count the waits of passengers who are rebooked on the legs that they move', async () => {
    const lost = ['6 T3 HUB BBB 07:00 08:00']
    const run = runOf([...LEGS, ...lost], [LATE, { kind: 'cancellation', flight: id(6, 'HUB') }])
    const steps = (await stepsOf(run)).filter(({ kind }) => kind === 'swap')
    expect(steps[0].saving).toBeGreaterThan(210 * 180 - 1500)
    expect(costOfDay(played(run, [])).total - costOfDay(played(run, steps)).total).toBe(steps[0].saving)
  })

  it('are asked about again if they have become much dearer', () => {
    const run = runOf(LEGS, [])
    const outlook = observe(run, [], CLOCK)
    const swap: Report = { kind: 'aircraftChange', flight: id(2, 'HUB'), tail: 'T2', instead: id(5, 'HUB') }
    const step = new Appraiser(run, outlook).stepOf([swap]) as RecoveryStep
    const refusals = (saving: number) =>
      ruleOnSteps(run, outlook, [{ verdict: 'accepted', source: 'hand', reason: '', step: { ...step, saving } }])
        .refused
    expect(refusals(step.saving)).toEqual([])
    expect(refusals(-500)).toMatchObject([{ cause: expect.stringContaining('was to cost 500, and now costs 1,500') }])
  })

  it('hold the cheaper flight under a rate', async () => {
    const rate: Report = {
      kind: 'rate',
      airports: ['HUB'],
      on: 'departures',
      perHour: 1,
      from: at('08:00'),
      until: at('10:00')
    }
    const dear: Report = { kind: 'priority', flight: id(2, 'HUB'), weight: 5, neverHold: false }
    const run = runOf(['1 T1 HUB AAA 08:10 09:10', '2 T2 HUB BBB 08:20 09:20'], [rate, dear])
    const steps = await stepsOf(run)
    expect(steps).toMatchObject([{ kind: 'retime', flights: [id(1, 'HUB')] }])
    expect(played(run, steps).movements.map(({ out }) => out)).toEqual([at('09:00'), at('08:20')])
  })

  it('name a through flight once', () => {
    const legs = ['1 T1 HUB AAA 07:00 08:00', '1 T1 AAA BBB 08:40 09:40', '2 T1 BBB HUB 10:20 11:20']
    const run = runOf(legs, [])
    const reports = run.operation.flights.map(({ id }): Report => ({ kind: 'cancellation', flight: id }))
    const step = new Appraiser(run, observe(run, [], CLOCK)).stepOf(reports)
    expect(stepTitle(step as RecoveryStep)).toBe('CANCEL XX1 (2 legs), XX2')
  })

  it('keep what is pinned, and leave out what is forbidden', async () => {
    const run = runOf(LEGS, [LATE])
    const steps = await stepsOf(run)
    expect(await stepsOf(run, { pinned: steps })).toEqual(steps)
    const others = await stepsOf(run, { forbidden: steps })
    expect(others.filter(({ flights }) => flights.includes(id(2, 'HUB')))).toEqual([])
  })

  it('stay in the queue through news of other aircraft, though a new search would choose another', async () => {
    const legs = [...LEGS, '6 T3 BBB HUB 06:30 07:30', '7 T3 HUB AAA 13:10 14:10']
    const slow: Report = { kind: 'estimate', flight: id(4, 'CCC'), out: at('07:40') }
    const cardsOf = (reports: Report[], queued = {}, family = 'A320') => {
      const run = runOf(legs, reports, { aircraft: [plane('T1'), plane('T2'), plane('T3', { family })] })
      return stepCards(run, observe(run, [], at('07:45')), queued)
    }
    const shown = await cardsOf([LATE, slow], {}, 'B737')
    expect(shown).toMatchObject([{ aircraft: ['T1', 'T2'] }])
    expect((await cardsOf([LATE, slow]))[0].aircraft).toContain('T3')
    expect(await cardsOf([LATE, slow], { shown })).toEqual(shown)
    expect((await cardsOf([{ ...LATE, out: at('10:00') }, slow], { shown }))[0].aircraft).toContain('T3')
  })

  it('come as whole plans beside doing nothing', async () => {
    const trips = [7, 10, 13, 16].flatMap((hour, trip) => [
      `${2 * trip + 1} T1 HUB AAA ${hour}:00 ${hour + 1}:00`,
      `${2 * trip + 2} T1 AAA HUB ${hour + 1}:30 ${hour + 2}:30`
    ])
    const run = runOf(trips, [{ kind: 'outage', tail: 'T1', from: CLOCK, until: at('10:00') }])
    const { nothing, plans } = await recoveryChoices(run, observe(run, [], CLOCK))
    expect(nothing).toMatchObject({ cost: costOfDay(played(run, [])).total, cancellations: 0 })
    expect(plans[0]).toMatchObject({ cost: costOfDay(played(run, plans[0].steps)).total, cancellations: 2 })
    expect(plans[0].cost).toBeLessThan(nothing.cost)
  })

  it('are taken in a replay when they fall due, and leave the cost of doing nothing as it was', async () => {
    const without = await replayDay(runOf(LEGS, [LATE]), { policy: 'noop' })
    const replay = await replayDay(runOf(LEGS, [LATE], {}, { recovery: { automatic: true } }), { policy: 'noop' })
    expect(without.recovery).toEqual([])
    expect(replay.recovery).toMatchObject([{ kind: 'swap', decidedAt: at('08:00') }])
    expect(replay.noopCost).toEqual(without.cost)
    expect(replay.cost).toMatchObject({ actions: 1500, total: without.cost.total - replay.recovery[0].saving })
  })

  it('are legal when the simulator plays them, alone or together, on random operations', async () => {
    const kinds = new Set<string>()
    for (let seed = 1; seed <= 30; seed++) {
      const dice = diceOf(seed)
      const day = randomDay(dice)
      const reports = randomReports(dice, day.flights, seed % 3 === 0).filter(
        ({ report }) => report.kind !== 'diversion'
      )
      reports.push({ at: CLOCK, report: { kind: 'outage', tail: 'T1', from: at('06:30'), until: at('13:00') } })
      const settings = calmSettings({ recovery: { oneFleet: true } })
      const run = setUpRun({ day, otherDays: [], settings, seed, reports })
      const steps = await stepsOf(run, { work: 1000 })
      const before = new Map(played(run, []).movements.map((movement) => [movement.leg.id, movement]))
      for (const taken of [...steps.map((step) => [step]), steps]) {
        const { movements, reported } = played(run, taken)
        const displaced = rebook(run.operation, reported, movements)
        for (const movement of movements) {
          const { leg, status, inbound, out } = movement
          const was = before.get(leg.id)
          const booked = headcount(partiesOn(run.operation, leg.id))
          if (status === 'uncovered') expect(was?.status, `seed ${seed}`).toBe('uncovered')
          const gone = headcount(displaced.filter(({ itinerary }) => itinerary.includes(leg.id)))
          if (!operates(movement)) expect(gone, `seed ${seed}`).toBe(booked)
          if (!operates(movement)) continue
          const ferry = taken.flatMap(ferriesOf).find(({ after }) => after === inbound?.leg.id)
          if (inbound) expect((ferry ?? inbound.leg).destination, `seed ${seed}`).toBe(leg.origin)
          if (inbound) expect(inbound.in + (ferry?.block ?? 0)).toBeLessThan(out)
          if (leg.aircraft !== was?.leg.aircraft)
            expect(seatsOn(run.operation, leg, booked)).toBeGreaterThanOrEqual(booked)
          if (leg.tail === 'T1') expect(out).toBeGreaterThanOrEqual(at('13:00'))
          const joined = headcount(displaced.filter(({ rebooked }) => rebooked?.includes(leg.id)))
          expect(booked - gone + joined).toBeLessThanOrEqual(seatsOn(run.operation, leg, booked))
        }
        if (taken.length === 1)
          expect(costOfDay(played(run, taken)).total, `seed ${seed}`).toBeLessThan(costOfDay(played(run, [])).total)
      }
      // What is offered can be accepted: checked again from its reports alone, it is the same step.
      const appraiser = new Appraiser(run, observe(run, [], CLOCK))
      for (const { reason: _, ...step } of steps)
        expect(appraiser.again({ ...step, reason: '' }), `seed ${seed}`).toMatchObject(step)
      for (const { kind } of steps) kinds.add(kind)
    }
    expect([...kinds]).toEqual(expect.arrayContaining(['swap', 'cancel', 'ferry']))
  })
})
