import { describe, expect, it } from 'vitest'
import { punctualitySoFar, savedSoFar } from '@renderer/desk/figures'
import { connectionLines } from '@renderer/desk/flight/connection-lines'
import { greedyNote } from '@renderer/desk/flight/option-notes'
import { handoverOf } from '@renderer/desk/handover/handover'
import { queueOf } from '@renderer/desk/queue/queue'
import { stationOfTail } from '@renderer/desk/report/tails'
import { legToReport } from '@renderer/desk/search'
import { latestOnly } from '@renderer/desk/state/latest-only'
import { actionCodes } from '@renderer/desk/wording'
import type { Explanation } from '@shared/model/advice'
import { percent } from '@shared/wording/figures'
import { describeSwapsBeside } from '@shared/wording/steps'
import { at } from '../../support/days'
import { known } from './known'

describe('the queue', () => {
  it('splits at the due time, and keeps equal deadlines in one order whatever they save', () => {
    const card = (flight, decideBy, saving) => ({
      flight,
      decideBy,
      saving,
      action: 'A',
      chance: 1,
      reason: '',
      rule: null,
      was: null
    })
    const { now, later } = queueOf([card('C', 30, 1), card('B', 10, 900), card('A', 10, 5)], [], 30)
    expect([now, later].map((list) => list.map(({ flight }) => flight).join())).toEqual(['A,B', 'C'])
  })

  it('puts a clear card before a doubtful one, unless that would expire by the next step', () => {
    const cards = [
      { flight: 'A', decideBy: 10, chance: 0.4 },
      { flight: 'B', decideBy: 16, chance: 0.4 },
      { flight: 'C', decideBy: 20, chance: 0.9 }
    ]
    expect(queueOf(cards as never, [], 30, 15).now.map(({ flight }) => flight)).toEqual(['A', 'C', 'B'])
  })
})

describe('the figures', () => {
  it("count only what is known to have happened to the day's own flights", () => {
    const left = (delay, more = {}) =>
      known('1 T1 AAA BBB 10:00 11:00', delay, { phase: 'departed', actualOut: at('10:00') + delay, ...more })
    const flights = [
      left(0),
      left(9),
      left(50, { date: '2024-05-13' }),
      left(0, { presumedOut: true }),
      known('2 T2 AAA BBB 12:00 13:00', 60)
    ]
    expect(punctualitySoFar(flights, flights[0].date)).toMatchObject({ d0: 0.5, a14: null, cancelled: 0 })
  })

  it("add up a person's decisions, less those that lapsed", () => {
    const flights = new Map([['L', known('1 T1 AAA BBB 10:00 11:00', 0, { lapse: 'noTeam' })]])
    const decisions = [
      { flight: 'A', saving: 500, by: 'Desk A' },
      { flight: 'B', saving: -120, by: 'Desk A' },
      { flight: 'L', saving: 900, by: 'Desk A' },
      { flight: 'P', saving: 700, by: null }
    ]
    expect(savedSoFar(decisions, flights)).toBe(380)
  })

  it('never round a chance to a certainty', () => {
    expect([0, 0.001, 0.999, 1, null].map(percent)).toEqual(['0%', '1%', '99%', '100%', '–'])
  })
})

describe('a report', () => {
  const through = [
    known('9 T1 AAA BBB 10:00 11:00', 0, { phase: 'departed', actualOut: at('10:00') }),
    known('9 T1 BBB CCC 11:30 12:30'),
    known('9 T1 CCC DDD 13:00 14:00', 0, { phase: 'cancelled' })
  ]

  it.each([
    ['estimate', 'BBB'],
    ['cancellation', 'BBB'],
    ['aircraftChange', 'BBB'],
    ['actual', 'AAA'],
    ['diversion', 'AAA'],
    ['reinstatement', 'CCC']
  ] as const)('of the kind %s means the leg from %s', (kind, origin) => {
    expect(legToReport(through, at('10:30'), kind)?.origin).toBe(origin)
  })

  it("means the leg in the air rather than tomorrow's", () => {
    expect(legToReport([through[0], known('9 T1 AAA BBB 34:00 35:00')], at('10:30'), 'estimate')).toBe(through[0])
  })

  it('of an outage takes its local time from where the aircraft is', () => {
    const diverted = { ...through[0], phase: 'diverted', divertedTo: 'EEE' } as const
    const places = [through, through.slice(1), [diverted, through[1]], []].map((legs) => stationOfTail(legs, 'T1'))
    expect(places).toEqual(['BBB', 'BBB', 'EEE', undefined])
  })
})

it('hands over diversions and overdue flights, and dates what is far off', () => {
  const flights = [
    known('1 T1 AAA HUB 10:00 11:00', 0, { phase: 'diverted', divertedTo: 'CCC' }),
    known('2 T2 HUB AAA 10:00 11:00', 120),
    known('3 T3 HUB AAA 35:00 36:00', 0, { phase: 'uncovered' }),
    known('4 T4 AAA BBB 10:00 11:00', 0, { phase: 'diverted', divertedTo: 'CCC' })
  ]
  const picture = { clock: at('12:00'), flights, reports: [], displaced: [] }
  const nothing = { advice: null, messages: [], recommendations: [], toWithdraw: [], decided: [], standing: [] }
  const [, , atRisk] = handoverOf({ ...nothing, picture: picture as never, dueBefore: at('12:30'), stations: ['HUB'] })
  expect(atRisk.lines.map(({ text }) => text)).toEqual([
    'HUB→AAA No aircraft, due out 15 May 11:00Z',
    'AAA→HUB Diverted to CCC',
    'HUB→AAA 2 h late, overdue'
  ])
})

describe('words', () => {
  it('say when a cancellation also changes the legs of other aircraft', () => {
    const moved = (from: string, to: string, out: number | null) => ({
      flight: 'F',
      before: { aircraft: from, out: 0 },
      after: { aircraft: to, out }
    })
    const legs = [moved('T1', 'T1', null), moved('T1', 'T2', 0), moved('T1', 'T2', 90), moved('T2', 'T3', 0)]
    const said = (kind: string, some = legs) => describeSwapsBeside({ kind, reports: [], legs: some } as never)
    expect([said('cancel'), said('cancel', legs.slice(0, 1)), said('swap')]).toEqual([
      'Also reroutes 2 aircraft',
      '',
      ''
    ])
  })

  it('give every action of any catalogue a mark of its own', () => {
    const names = ['NOOP', 'SURGE', 'HOLD_10', 'SWAP', 'swap', 'Swap', 'Fast cruise at height', '⚡']
    expect([...actionCodes(names.map((name) => ({ name }))).values()]).toEqual([
      'S',
      'H10',
      'SW',
      'SWA',
      'Swap',
      'FC',
      '⚡'
    ])
  })

  it('price the local rule against the plan, either way', () => {
    const options = Object.entries({ NOOP: 0, SURGE: -300 }).map(([action, total]) => ({ action, delta: { total } }))
    const note = (greedy, planned) => greedyNote({ greedy, planned, options } as Explanation, String)
    expect(note('NOOP', 'SURGE')).toContain('says No action, 300 dearer')
    expect(note('SURGE', 'NOOP')).toContain('says SURGE, 300 cheaper')
    expect(note(null, 'NOOP')).toBeNull()
  })
})

it("lists a flight's connections with those that its action touches, the most at risk first", () => {
  const link = (from, to) => ({ from, to, passengers: 3, minutes: 45 })
  const lines = connectionLines(
    [
      { ...link('A', 'F'), chance: 0.3, spare: 2 },
      { ...link('B', 'F'), chance: 0, spare: -5 }
    ],
    [
      { ...link('B', 'F'), before: 0.9, after: 0, saving: 1 },
      { ...link('G', 'C'), before: 0.1, after: 0.5, saving: -1 }
    ]
  )
  expect(lines.map(({ from, spare }) => [from, spare])).toEqual([
    ['B', -5],
    ['G', null],
    ['A', 2]
  ])
})

it('runs once more for any number of calls made meanwhile, also after a failure', async () => {
  let runs = 0
  const run = latestOnly(async () => {
    if (++runs === 1) throw new Error('first')
  })
  const results = await Promise.allSettled([run(), run(), run()])
  expect([runs, ...results.map(({ status }) => status)]).toEqual([2, 'rejected', 'fulfilled', 'fulfilled'])
})
