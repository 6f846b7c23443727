import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { runDay } from '@main/planner/rolling-horizon'
import { setUpRun } from '@main/planner/run'
import { packDay } from '@main/store/packed-day'
import { RECOVERY_TASK } from '@shared/api/recovery'
import type { Aircraft } from '@shared/model/aircraft'
import type { Day } from '@shared/model/day'
import { strandedAmong } from '@shared/model/displaced'
import type { RecoveryStep } from '@shared/model/recovery'
import type { Report } from '@shared/model/report'
import type { Settings } from '@shared/model/settings'
import type { StepChoice } from '@shared/views/recovery'
import { airlineDay } from '../../../support/airline'
import { at, calmSettings, DATE, dayOf, leg } from '../../../support/days'
import { openService } from '../../../support/service'

const service = openService()
afterAll(() => service.close())

const plane = (tail: string, more: Partial<Aircraft> = {}): Aircraft => ({
  ...{ tail, type: 'A320', family: 'A320', seats: 150, maintenance: [] },
  ...more
})
const FLIGHTS = [
  '1 T1 AAA HUB 07:00 08:00',
  '2 T1 HUB BBB 08:40 09:40',
  '3 T1 BBB HUB 10:20 11:20',
  '4 T2 CCC HUB 06:40 07:40',
  '5 T2 HUB AAA 13:00 14:00',
  '6 T3 BBB HUB 06:30 07:30',
  '7 T3 HUB CCC 15:00 16:00'
].map((text) => leg(text))
const [one, two, three] = FLIGHTS.map(({ id }) => id)
const LATE: Report = { kind: 'estimate', flight: one, out: at('09:00') }
/** XX2 would be 110 minutes late and XX3 100, at 180 a minute, and a swap costs 1,500. */
const SAVING = 210 * 180 - 1500

async function open(day: Day, settings: Settings, start: number, reports: Report[] = []) {
  const { days, shifts } = service.context.store
  const packed = packDay(day)
  days.put([packed])
  const events = reports.map((report) => ({ at: start, report }))
  const spec = { source: 'recorded' as const, settings, seed: 1, start, events }
  const shift = shifts.create({ carrier: day.carrier, date: day.date, day: packed.version, history: [], spec })
  const signed = { shift, by: 'Desk A' }
  await service.call('shifts.open', { shift })
  const view = async () => {
    const read = () => service.call('shifts.view', { shift })
    const states = async () => read().then(({ planning, recovery }) => [planning.state, recovery.state])
    await expect.poll(states, { interval: 10, timeout: 30_000 }).toEqual(['current', 'current'])
    return read()
  }
  const answer = (step: RecoveryStep, more: Partial<StepChoice> = {}) =>
    service.call('shifts.decideSteps', { ...signed, choices: [{ verdict: 'accepted', source: 'card', step, ...more }] })
  return {
    signed,
    view,
    answer,
    cards: async () => (await view()).recovery.steps,
    tailOf: async (flight: string) => (await view()).picture.flights.find(({ id }) => id === flight)!.aircraft,
    report: (report: Report) => service.call('shifts.report', { ...signed, report }),
    advance: (to: number) => service.call('shifts.advance', { shift, to }),
    undo: (entry?: number) => service.call('shifts.undo', { ...signed, entry })
  }
}

const openSmall = (third: Partial<Aircraft> = { family: 'B737' }, reports = [LATE], changes = {}) =>
  open(
    dayOf(FLIGHTS, { aircraft: [plane('T1'), plane('T2'), plane('T3', third)] }),
    calmSettings(changes),
    at('06:45'),
    reports
  )

describe('a recovery card', () => {
  it('is accepted, logged, told to the stations and undone as one', async () => {
    const desk = await openSmall()
    const [card] = await desk.cards()
    expect(card).toMatchObject({ kind: 'swap', aircraft: ['T1', 'T2'], saving: SAVING, decideBy: at('08:10') })
    const { decided } = await desk.answer(card)
    expect(decided).toMatchObject([{ verdict: 'accepted', by: 'Desk A', step: { id: card.id, saving: SAVING } }])
    expect([await desk.tailOf(two), await desk.cards()]).toEqual(['T2', []])
    expect((await desk.answer(card)).refused[0].cause).toContain('cannot be ordered')

    const [line] = await service.call('shifts.log', desk.signed)
    expect(line).toMatchObject({ kind: 'step', flight: two, station: 'HUB', saving: SAVING })
    expect(line.what).toMatch(/^Accepted SWAP T1 ⇄ T2\. .* Not checked: crews, maintenance/)
    expect(await service.call('shifts.exportActions', desk.signed)).not.toBeNull()
    await expect(desk.undo(decided[0].seq + 1)).rejects.toThrow('nothing of yours')

    await desk.advance(at('08:00'))
    await desk.undo()
    expect([await desk.tailOf(two), (await desk.view()).reports]).toEqual(['T1', []])
    expect((await desk.cards()).map(({ id }) => id)).toEqual([card.id])
    const notices = (await service.call('shifts.notices', desk.signed)).filter(({ flight }) => flight === two)
    expect(notices.map(({ text }) => text.split(',')[0])).toEqual([
      'ORDER: SWAP to T2 for XX2 HUB-BBB',
      'WITHDRAWN: SWAP to T2 for XX2 HUB-BBB'
    ])

    await desk.answer(card)
    await desk.advance(at('08:15'))
    await expect(desk.undo()).rejects.toThrow('The deadline for SWAP T1 ⇄ T2 has passed')
  })

  it('is checked against the news as it is accepted', async () => {
    const desk = await openSmall()
    const [card] = await desk.cards()
    await desk.report({ ...LATE, out: at('07:00') })
    const { decided, refused } = await desk.answer(card)
    expect([decided, refused[0].cause]).toEqual([
      [],
      expect.stringContaining('was to save 36,300, and now costs 1,500')
    ])
    expect((await desk.answer(card, refused[0].confirm)).decided).toMatchObject([{ step: { saving: -1500 } }])
    await desk.undo()
    await desk.report({ kind: 'cancellation', flight: two })
    expect((await desk.answer(card)).refused[0].cause).toBe('SWAP T1 ⇄ T2 cannot be ordered: XX2 is cancelled.')
  })

  it('gives way to another once it is rejected, and is logged if it expires', async () => {
    const desk = await openSmall({})
    const [first] = await desk.cards()
    await desk.answer(first, { verdict: 'rejected', reason: 'Crew' })
    const [second] = await desk.cards()
    expect([first, second].map(({ aircraft }) => aircraft[1]).sort()).toEqual(['T2', 'T3'])
    await desk.advance(at('08:15'))
    const { steps } = await desk.view()
    expect(steps.map(({ verdict, step }) => [verdict, step.id])).toEqual([
      ['rejected', first.id],
      ['expired', second.id]
    ])
  })

  it('is not offered where the settings say so', async () => {
    expect(await (await openSmall({}, [LATE], { recovery: { cards: false } })).cards()).toEqual([])
  })

  it('is what a replay takes: accepting each as it falls due gives the same steps', async () => {
    const ground = ({ tail, origin }: { tail: string | null; origin: string }) =>
      origin !== 'HUB' && /[15]$/.test(tail ?? '') ? 70 : 0
    const day = airlineDay(DATE, { fleet: 8, spokes: ['AAA', 'BBB', 'CCC'], ground })
    const settings = calmSettings({ recovery: { oneFleet: true }, planning: { policy: 'noop', forecast: 'paper' } })
    const [from, until] = [at('09:00'), at('13:00')]
    const run = setUpRun({ day, otherDays: [], settings, seed: 1 })
    const { recovery } = await runDay(run, { recovery: true, from, until })
    expect(recovery.length).toBeGreaterThan(1)

    const desk = await open(day, settings, from)
    for (let clock = from; clock < until; await desk.advance((clock += 15)))
      for (const card of await desk.cards()) if (card.decideBy < clock + 15) await desk.answer(card)
    const { steps } = await desk.view()
    expect(steps.map(({ at: clock, step }) => [clock, step.reports])).toEqual(
      recovery.map(({ decidedAt, reports }) => [decidedAt, reports])
    )
  })
})

describe('a swap by hand', () => {
  it('is priced as its card is, changes nothing, and is undone only after what builds on it', async () => {
    const desk = await openSmall({})
    const swaps = (flight: string, tail?: string) => service.call('shifts.swaps', { ...desk.signed, flight, tail })
    const offers = await swaps(two)
    expect(offers.map(({ tail, ways }) => [tail, ways[0].step.saving]).sort()).toEqual([
      ['T2', SAVING],
      ['T3', SAVING]
    ])
    expect(offers[0].ways.map(({ meetAt }) => meetAt)).toEqual([null])
    expect(await desk.tailOf(two)).toBe('T1')

    const { decided } = await desk.answer((await swaps(two, 'T2'))[0].ways[0].step, { source: 'hand' })
    const [{ ways }] = await swaps(two, 'T3')
    expect(ways[0].step.saving).toBeLessThan(0)
    await desk.answer(ways[0].step, { source: 'hand' })
    expect(await desk.tailOf(three)).toBe('T3')
    await expect(desk.undo(decided[0].seq)).rejects.toThrow('SWAP T2 ⇄ T3 builds on it')
  })

  it.each<[Partial<Aircraft>, string]>([
    [{ family: 'B737' }, 'T3 is of the B737 family, and XX2 needs the A320'],
    [{ seats: 50 }, 'T3 has 50 seats, and XX2 has 120 booked'],
    [
      { maintenance: [{ airport: 'CCC', from: at('17:00'), until: at('22:00') }] },
      'T3 would miss its maintenance at CCC at 17:00Z'
    ]
  ])('names the rule in its way: %j', async (third, refusal) => {
    const { signed } = await openSmall(third)
    expect(await service.call('shifts.swaps', { ...signed, flight: two, tail: 'T3' })).toMatchObject([
      { ways: [], refusal }
    ])
  })

  it('is refused within the lead time, and for an aircraft that is elsewhere', async () => {
    const desk = await openSmall({}, [])
    const refusal = async (flight: string) =>
      (await service.call('shifts.swaps', { ...desk.signed, flight, tail: 'T2' }))[0].refusal
    expect(await refusal(three)).toBe('T2 will be at HUB then, not BBB')
    await desk.advance(at('08:15'))
    expect(await refusal(two)).toBe('XX2 is due out at 08:40Z, within the lead time of 30 min')
  })
})

describe('Recover…', () => {
  it("offers the demo disruption three different plans, follows pins and bans, and lists a plan's passengers", async () => {
    const shift = await service.call('shifts.demoDisruption')
    await service.call('shifts.open', { shift })
    const stopped = service.call('shifts.recover', { shift })
    expect((await service.call('tasks.list')).map(({ label }) => label)).toContain(RECOVERY_TASK)
    await Promise.all([service.call('shifts.stopRecovering', { shift }), expect(stopped).rejects.toThrow(/cancel/i)])

    const { nothing, plans } = await service.call('shifts.recover', { shift })
    const [cheapest] = plans
    expect(new Set(plans.map(({ steps }) => steps.map(({ id }) => id).join())).size).toBe(3)
    expect(cheapest.cost).toBeLessThan(nothing.cost)
    expect(plans.find(({ name }) => name === 'Fewer cancellations')!.cancellations).toBeLessThan(cheapest.cancellations)
    const sooner = plans.find(({ name }) => name === 'Back to normal sooner')!
    expect(sooner.normalAt).toBeLessThan(Math.min(cheapest.normalAt!, nothing.normalAt!))

    const [swap, cancel] = ['swap', 'cancel'].map((wanted) => cheapest.steps.find(({ kind }) => kind === wanted)!)
    const again = await service.call('shifts.recover', { shift, pinned: [swap], forbidden: [cancel] })
    for (const { steps } of again.plans) {
      expect(steps.map(({ id }) => id)).toContain(swap.id)
      expect(steps.flatMap(({ reports }) => reports)).not.toContainEqual(cancel.reports.at(-1))
    }

    const choices = cheapest.steps.map((step) => ({ verdict: 'accepted', source: 'plan', step }) as const)
    expect((await service.call('shifts.decideSteps', { shift, by: 'Desk A', choices })).refused).toEqual([])
    const parties = await service.call('shifts.displaced', { shift })
    expect(strandedAmong(parties)).toBe(cheapest.strandedPassengers)
    const moved = parties.find(({ lost, rebooked }) => lost === cancel.flights[0] && rebooked?.length)!
    await service.call('shifts.exportDisplaced', { shift })
    const rows = readFileSync(join(service.dataDir, 'exports', 'XO-2025-06-12-passengers.csv'), 'utf8')
      .trim()
      .split('\n')
    expect(rows).toHaveLength(parties.length + 1)
    expect(rows.join('\n')).toContain(`${moved.rebooked!.join(' ')},rebooked,${moved.wait},2025-06-1`)

    expect(await service.call('shifts.undo', { shift, by: 'Desk A' })).toHaveLength(cheapest.steps.length)
    expect(strandedAmong(await service.call('shifts.displaced', { shift }))).toBe(nothing.strandedPassengers)
  })
})
