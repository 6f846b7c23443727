import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest'
import { packDay, unpackDay } from '@main/store/packed-day'
import type { Report } from '@shared/model/report'
import { addDays } from '@shared/model/time'
import { at, calmSettings, DATE, dayOf, leg } from '../../../support/days'
import { openService } from '../../../support/service'

const DATES = [0, 1, 2, 3].map((step) => addDays(DATE, step))
const [, NEXT, THIRD, FOURTH] = DATES
const LEGS = [
  '1 T1 HUB AAA 00:40 01:40',
  '2 T1 AAA HUB 08:00 09:00',
  '3 T1 HUB BBB 20:00 21:00',
  '4 T1 BBB HUB 22:50 23:50',
  '5 T2 HUB CCC 20:10 21:10',
  '6 T2 CCC HUB 22:00 23:00',
  '7 T2 HUB DDD 10:00 11:00',
  '8 T2 DDD HUB 12:00 13:00'
]
const dayOn = (date: string, delays: [number, number] | null = null) =>
  dayOf(LEGS.map((text) => leg(text, delays, { date })))
const id = (number: number, date = DATE) => leg(LEGS[number - 1], null, { date }).id
const START = at('19:00')

let service = openService()
let shift: number
const call = (name, input = {}) => service.call(`shifts.${name}`, { shift, by: 'Desk A', ...input })
const report = (what: Report, more = {}) => call('report', { report: what, ...more })
const store = (...dates: string[]) => service.context.store.days.put(dates.map((date) => packDay(dayOn(date))))
const stored = (date: string) => {
  const { days } = service.context.store
  return unpackDay(days.read(days.find('XX', date)!.version))
}
const flight = async (wanted: string) => (await call('view')).picture.flights.find((each) => each.id === wanted)
const setClock = (clock: number) => vi.setSystemTime(clock * 60_000)

/** Any change brings the shift up to the clock, as its own tick would within seconds. */
async function passTo(clock: number) {
  setClock(clock)
  await call('decide', { choices: [{ kind: 'reject', flight: 'none' }] })
}

function create(source: 'live' | 'paper') {
  const spec = { source, settings: calmSettings(), seed: 1, start: START, events: [] }
  return service.context.store.shifts.create({
    carrier: 'XX',
    date: DATE,
    day: packDay(dayOn(DATE)).version,
    history: [],
    spec
  })
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: START * 60_000 })
  for (const each of await service.call('shifts.list')) await call('delete', { shift: each.id })
  service.context.store.days.deleteAll(DATES.map((date) => ({ carrier: 'XX', date })))
  store(DATE)
  shift = create('live')
  await call('open')
})
afterAll(async () => {
  vi.useRealTimers()
  await service.close()
})

describe('a live shift', () => {
  it('takes in the next date when it is imported, and carries the evening into it', async () => {
    await report({ kind: 'estimate', flight: id(4), out: at('23:50') })
    await expect(report({ kind: 'estimate', flight: id(1, NEXT), out: at('02:00', NEXT) })).rejects.toThrow(
      'no such flight'
    )
    store(NEXT)
    await passTo(at('19:01'))
    expect(await flight(id(1, NEXT))).toMatchObject({ previous: id(4), estimatedOut: at('01:20', NEXT) })
    expect(await flight(id(3, NEXT))).toBeUndefined()
    expect((await call('open')).scheduleEnd.date).toBe(NEXT)
    expect((await call('log')).map(({ kind }) => kind)).toEqual(['report', 'schedule'])
  })

  it('keeps a ferry over midnight, and tells its station of it beside a cancellation', async () => {
    store(NEXT)
    await passTo(at('19:01'))
    await call('outbox', { on: true })
    const ferry = {
      kind: 'ferry',
      tail: 'T2',
      after: id(8),
      origin: 'HUB',
      destination: 'CCC',
      out: at('20:00'),
      block: 60
    }
    const reports = [ferry, { kind: 'cancellation', flight: id(5) }]
    const step = {
      id: 'x',
      kind: 'cancel',
      flights: [id(5)],
      aircraft: ['T2'],
      reports,
      saving: 0,
      chance: 0,
      decideBy: START,
      reason: '',
      unchecked: []
    }
    const legs = [{ flight: id(5), before: { aircraft: 'T2', out: at('20:10') }, after: { aircraft: null, out: null } }]
    const choices = [{ verdict: 'accepted', source: 'hand', step: { ...step, legs }, anyway: true }]
    expect((await call('decideSteps', { choices })).refused).toEqual([])
    await expect
      .poll(() => readdirSync(join(service.dataDir, 'outbox')).filter((name) => name.includes('HUB-XX5')))
      .toHaveLength(2)
    await passTo(at('22:00'))
    for (const time of ['01:00', '03:00']) await passTo(at(time, NEXT))
    expect((await call('open')).board.date).toBe(NEXT)
    expect(await flight(id(6))).toMatchObject({ phase: 'arrived' })
  })

  it('reads a message again when the schedule of its date comes, even after a restart', async () => {
    const text = 'MVT\nXX1/15.T1.HUB\nED150130\n\nMVT\nXX99/15.T1.HUB\nED150130'
    expect(await call('messages', { text })).toMatchObject([{ flight: null }, { flight: null }])
    await service.close()
    service = openService(service.dataDir)
    store(NEXT)
    await passTo(at('19:01'))
    await passTo(at('19:02'))
    expect(await flight(id(1, NEXT))).toMatchObject({ estimatedOut: at('01:30', NEXT) })
    expect((await call('view')).messages).toMatchObject([
      { flight: null, unused: expect.stringContaining('XX99') },
      { flight: id(1, NEXT), unused: null }
    ])
  })

  it('keeps a schedule change for a later date through the dates between', async () => {
    await call('messages', { text: 'ASM\nUTC\nCNL\nXX8/17 DDD/HUB\n\nASM\nUTC\nCNL\nXX99/14' })
    store(NEXT, THIRD, FOURTH)
    await passTo(at('22:00'))
    for (const date of [NEXT, THIRD]) for (const time of ['01:00', '03:00', '22:00']) await passTo(at(time, date))
    expect(await flight(id(8, FOURTH))).toMatchObject({ phase: 'cancelled' })
    expect((await call('view')).messages).toMatchObject([{ flight: id(8, FOURTH), unused: null }])
    expect((await call('log')).map(({ what }) => what)).toContain('Read 1 message again, with the new schedule')
  })

  it('keeps what its speed-ups delivered once their date is over', async () => {
    store(NEXT, THIRD)
    await report({ kind: 'estimate', flight: id(3), out: at('21:40') })
    await expect.poll(async () => (await call('view')).advice?.plan[id(4)], { timeout: 60_000 }).toBe('SURGE')
    await call('decide', { choices: [{ kind: 'accept', flight: id(4), action: 'SURGE' }] })
    await passTo(at('23:55'))
    await report({ kind: 'actual', flight: id(3), out: at('21:40'), in: at('22:40') })
    await report({ kind: 'actual', flight: id(4), out: at('23:03') })
    await passTo(at('12:00', THIRD))
    expect(service.context.store.shifts.get(shift).date).toBe(THIRD)
    expect(await service.call('studies.uptake', {})).toMatchObject({
      dates: [DATE],
      delivered: [{ orders: 1, forecast: 10, delivered: { mean: 7 } }]
    })
  })

  it('records only what was reported of a date, and keeps what bears on the next', async () => {
    store(NEXT)
    await report({ kind: 'aircraftChange', flight: id(3), tail: 'T2' })
    await report({ kind: 'teams', airport: 'HUB', resource: 'surge', count: 7 })
    await report({ kind: 'groundStop', airports: ['AAA'], from: at('07:00', NEXT), until: at('09:00', NEXT) })
    await call('decide', { choices: [{ kind: 'override', flight: id(7, NEXT), action: 'HOLD_10', reason: 'Bags' }] })
    await passTo(at('23:55'))
    await report({ kind: 'actual', flight: id(3), out: at('19:57'), in: at('21:04') })
    await report({ kind: 'actual', flight: id(4), out: at('22:55') })
    await passTo(at('01:00', NEXT))
    const ahead = async () =>
      (await call('view')).picture.flights
        .filter(({ scheduledOut }) => scheduledOut > at('00:00', NEXT) && scheduledOut < at('18:00', NEXT))
        .map(({ id, tail, estimatedOut, action }) => [id, tail, estimatedOut, action])
    const before = await ahead()
    expect(before).toContainEqual([id(2, NEXT), 'T2', at('09:00', NEXT), null])
    expect(before).toContainEqual([id(7, NEXT), 'T1', at('10:10', NEXT), 'HOLD_10'])

    await passTo(at('03:00', NEXT))
    expect((await service.call('shifts.list'))[0]).toMatchObject({ date: NEXT, running: true })
    expect(await ahead()).toEqual(before)
    expect((await call('view')).picture.teams.HUB.surge).toBe(7)
    expect(
      stored(DATE).flights.filter(({ status, actualOut, actualIn }) => status !== 'scheduled' || actualOut || actualIn)
    ).toMatchObject([
      { id: id(3), tail: 'T2', status: 'flown', actualOut: at('19:57'), actualIn: at('21:04') },
      { id: id(4), status: 'flown', actualOut: at('22:55'), actualIn: null }
    ])

    await report({ kind: 'actual', flight: id(4), in: at('23:58') })
    await passTo(at('03:00', THIRD))
    expect(stored(DATE).flights.at(-1)!.actualIn).toBe(at('23:58'))
    expect(service.context.store.days.find('XX', NEXT)!.recorded).toBe(false)
  })

  it('remembers on the next date that an order was taken back', async () => {
    store(NEXT)
    await call('decide', { choices: [{ kind: 'override', flight: id(7, NEXT), action: 'HOLD_10', reason: 'Bags' }] })
    await call('undo')
    await passTo(at('03:00', NEXT))
    expect(service.context.store.shifts.get(shift).date).toBe(NEXT)
    expect((await call('notices')).map(({ kind }) => kind)).toEqual(['order', 'withdrawal'])
    expect((await call('view')).decisions).toEqual([])
  })

  it('logs a stop as amended while it is in force, and as new once it has been lifted', async () => {
    const stop = (until: string) => report({ kind: 'groundStop', airports: ['HUB'], from: START, until: at(until) })
    await stop('20:00')
    await stop('21:00')
    await report({ kind: 'lift', airports: ['HUB'] })
    await stop('22:00')
    expect((await call('log')).map(({ what }) => what)).toEqual([
      'Ground stop at HUB from 19:00Z to 20:00Z',
      'Amended: Ground stop at HUB from 19:00Z to 21:00Z',
      'Restrictions lifted at HUB',
      'Ground stop at HUB from 19:00Z to 22:00Z'
    ])
  })

  it('leaves an aircraft where a cancellation left it, and a fuller record as it is', async () => {
    const record = packDay(dayOn(DATE, [5, 5]))
    service.context.store.days.put([record])
    store(NEXT)
    await report({ kind: 'cancellation', flight: id(8) })
    await passTo(at('20:10'))
    await report({ kind: 'actual', flight: id(3), out: at('20:01') })
    await passTo(at('03:00', NEXT))
    expect(await flight(id(7, NEXT))).toMatchObject({ phase: 'uncovered' })
    expect(await flight(id(1))).toBeUndefined()
    expect(service.context.store.days.find('XX', DATE)!.version).toBe(record.version)
  })

  it('reads deliveries that queue up together, and answers each by itself', async () => {
    const estimate = (number: number) => `MVT\nXX${number}/14.${number === 3 ? 'T1' : 'T2'}.HUB\nED142030`
    const deliveries = [estimate(3), estimate(3), estimate(5)].map((text, index) =>
      call('messages', { text, by: `Desk ${index}` })
    )
    expect(await Promise.all(deliveries)).toMatchObject([
      [{ flight: id(3), by: 'Desk 0', unused: null }],
      [{ by: 'Desk 1', unused: expect.stringContaining('repeats') }],
      [{ flight: id(5), by: 'Desk 2', unused: null }]
    ])
  })

  it('picks up by itself after days, forgets what is long over, and still exports it', async () => {
    store(NEXT, THIRD, FOURTH)
    await report({ kind: 'estimate', flight: id(3), out: at('20:20') })
    await report({ kind: 'teams', airport: 'HUB', resource: 'surge', count: 7 })
    await service.close()
    setClock(at('09:00', FOURTH))
    service = openService(service.dataDir)
    const view = await call('view')
    expect([view.picture.clock, view.trouble]).toEqual([at('09:00', FOURTH), null])
    expect(view.picture.flights.filter(({ date }) => date < THIRD).map(({ id }) => id)).toEqual([])
    expect(view.reports.map(({ report }) => report.kind)).toEqual(['teams'])
    const { name } = await call('exportLog')
    expect(readFileSync(join(service.dataDir, 'exports', name), 'utf8')).toContain('XX3 is estimated out 20:20Z')
  })
})

describe('two windows', () => {
  const [a, b] = [{ window: 'a' }, { window: 'b' }]
  const hold = (number: number) => ({ kind: 'override', flight: id(number), action: 'HOLD_5', reason: 'Bags' })
  const orders = async () => (await call('view')).decisions.map(({ flight, action }) => [flight, action])

  it.each(['Desk A', 'Desk B'])('undo their own steps, when the second goes by %s', async (by) => {
    await call('decide', { ...a, choices: [hold(3)] })
    const { decided } = await call('decide', { ...b, by, choices: [hold(5)] })
    await call('undo', a)
    expect(await orders()).toEqual([[id(5), 'HOLD_5']])
    await expect(call('undo', a)).rejects.toThrow('nothing of yours')
    await expect(call('undo', { ...a, entry: decided[0].seq })).rejects.toThrow(`It is ${by}'s decision`)
  })

  it("ask before one replaces the other's order", async () => {
    await call('decide', { ...a, choices: [hold(3)] })
    const reject = (choice) => call('decide', { ...b, by: 'Desk B', choices: [choice] })
    const { refused } = await reject({ kind: 'reject', flight: id(3) })
    expect(refused[0].cause).toBe('Desk A ordered HOLD 5 for XX3 at 19:00Z. This would cancel that.')
    expect(await orders()).toEqual([[id(3), 'HOLD_5']])
    await reject(refused[0].confirm)
    expect(await orders()).toEqual([[id(3), 'NOOP']])
  })

  it('do not undo an earlier step in place of one that the other has replaced', async () => {
    await call('decide', { ...a, choices: [hold(3)] })
    const [{ seq }] = (await call('decide', { ...a, choices: [hold(5)] })).decided
    await call('decide', { ...b, by: 'Desk B', choices: [{ kind: 'reject', flight: id(5), replaces: seq }] })
    await expect(call('undo', a)).rejects.toThrow('XX5 has been decided again since, by Desk B')
    expect(await orders()).toContainEqual([id(3), 'HOLD_5'])
  })

  it('give a station to whoever took it last', async () => {
    await call('take', { stations: ['HUB', 'AAA'] })
    await call('take', { by: 'Desk B', stations: ['HUB'] })
    await expect(call('take', { stations: ['ZZZ'] })).rejects.toThrow('uses ZZZ')
    expect((await call('view')).posts).toEqual([
      { name: 'Desk A', stations: ['AAA'] },
      { name: 'Desk B', stations: ['HUB'] }
    ])
  })

  it('have shifts of their own, and a live one runs until the last that has it closes it', async () => {
    const other = { shift: create('paper') }
    await call('open', other)
    await call('open', { ...other, ...b })
    await call('close')
    await call('view', other)
    await passTo(at('19:30'))
    expect((await call('view')).picture.clock).toBe(at('19:30'))
    await call('open', a)
    expect([await call('current', a), await call('current', b)]).toEqual([shift, other.shift])
    await call('close', a)
    await expect(call('view')).rejects.toThrow('no longer open')
  })
})
