import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { packLanes } from '@renderer/desk/lanes'
import { bestMatch } from '@renderer/desk/search'
import * as geometry from '@renderer/desk/timeline/geometry'
import { outagesOf } from '@renderer/desk/timeline/outages'
import { LABEL_GAP, placeLabels } from '@renderer/desk/timeline/puck-label'
import { deadlinesOf, flightFilter, inRank, rankRows, rowsOf, type Filter } from '@renderer/desk/timeline/rows'
import { liftOf } from '@shared/model/restrictions'
import { at } from '../../support/days'
import { known } from './known'

const { AXIS_HEIGHT, LABEL_WIDTH, ROW_HEIGHT, xOf, yOf } = geometry
const flights = [
  known('1 T10 AAA BBB 08:00 09:00', 90, { phase: 'arrived' }),
  known('1 T10 BBB CCC 11:00 12:00'),
  known('12 T2 AAA CCC 10:00 11:00', 20),
  known('4 T2 CCC AAA 12:00 13:00', 5),
  known('5 T3 BBB AAA 10:00 11:00', 0, { phase: 'cancelled' }),
  known('6 - BBB AAA 10:00 11:00', 0, { aircraft: null }),
  known('7 - BBB AAA 10:30 11:30', 0, { aircraft: null })
]
const rows = rowsOf(flights)
const view = { width: 892, height: AXIS_HEIGHT + 100, start: at('09:00'), scale: 2, top: 0 }
const labels = (list) => list.map(({ label }) => label)

describe('rows', () => {
  it('gives each aircraft a row, and packs legs with none and cancelled legs below', () => {
    expect(rows.map((row) => [row.label, ...row.flights.map(({ number }) => number)].join(' '))).toEqual([
      'T2 12 4',
      'T10 1 1',
      'No tail 6',
      'No tail 7',
      'Cancelled 5'
    ])
  })

  it('gives an aircraft that a record has in two places a second row', () => {
    expect(labels(rowsOf([known('1 T1 AAA BBB 10:00 12:00'), known('2 T1 CCC DDD 11:00 13:00')]))).toEqual(['T1', 'T1'])
  })

  it('packs anything into as many lanes as overlap at once, and no more', () => {
    const span = fc
      .tuple(fc.nat(50), fc.integer({ min: 1, max: 20 }))
      .map(([start, length]) => [start, start + length] as const)
    fc.assert(
      fc.property(fc.array(span), (spans) => {
        const lanes = packLanes(spans, (each) => each)
        expect(lanes.flat()).toHaveLength(spans.length)
        expect(lanes.every((lane) => lane.slice(1).every(([start], before) => start >= lane[before][1]))).toBe(true)
        expect(lanes).toHaveLength(Math.max(0, ...spans.map(([t]) => spans.filter(([a, b]) => a <= t && t < b).length)))
      }),
      { seed: 1 }
    )
  })

  it('orders by deadline, then by the delay that is still to come', () => {
    const deadline = (id) => (id === flights[1].id ? at('10:30') : undefined)
    const order = (by) => labels(inRank(rows, rankRows(rows, by, deadline))).slice(0, 2)
    expect(order('attention')).toEqual(['T10', 'T2'])
    expect(order('lateness')).toEqual(['T2', 'T10'])
  })

  it("orders every aircraft of a step by the step's deadline, unless it has an earlier card", () => {
    const swap = { flights: [flights[3].id, flights[1].id], decideBy: at('10:30') }
    const deadlines = deadlinesOf([{ flights: [flights[1].id], decideBy: at('10:00') }, swap])
    expect([flights[1], flights[3]].map(({ id }) => deadlines.get(id))).toEqual([at('10:00'), at('10:30')])
  })

  it('has an outage as one period through an amendment, and ends it when it is lifted', () => {
    const outage = { kind: 'outage', tail: 'T2', from: at('09:00'), until: at('11:00') } as const
    const lift = { at: at('12:00'), report: liftOf(outage) }
    const reports = [
      { at: at('08:00'), report: outage },
      { at: at('10:00'), report: { ...outage, until: at('14:00') } }
    ]
    expect([...outagesOf(reports)]).toEqual([['T2', [{ from: at('09:00'), until: at('14:00') }]]])
    expect(outagesOf([...reports, lift]).get('T2')).toEqual([{ from: at('09:00'), until: at('12:00') }])
    expect(outagesOf([reports[0], { ...lift, at: at('08:30') }]).size).toBe(0)
  })

  it.each<[Partial<Filter>, string[]]>([
    [{ showing: 'late' }, ['12']],
    [{ showing: 'cancelled' }, ['5']],
    [{ showing: 'actions' }, ['4']],
    [{ station: 'CCC' }, ['1', '12', '4']],
    [{ search: 'xx1 aaa' }, ['1', '12']],
    [{ search: 't2', station: 'BBB' }, []]
  ])('filters by %o', (filter, numbers) => {
    const marked = { actions: new Set([flights[3].id]), limits: new Set(), connections: new Set() }
    const passes = flightFilter({ station: '', fleet: '', search: '', showing: 'all', marked, ...filter })
    expect(flights.filter(passes).map(({ number }) => number)).toEqual(numbers)
  })

  it('finds the leg of that very number which is still to fly', () => {
    expect(bestMatch(flights.toReversed(), 'xx 1', at('09:00'))).toBe(flights[1])
    expect(bestMatch(flights, ' ', at('09:00'))).toBeUndefined()
  })

  it("prefers the leg with a card, and today's leg to tomorrow's", () => {
    const through = [known('9 T1 AAA BBB 10:00 11:00', 0, { phase: 'departed' }), known('9 T1 BBB CCC 11:30 12:30')]
    expect(bestMatch(through, '9', at('10:30'))).toBe(through[0])
    expect(bestMatch(through, '9', at('10:30'), ({ origin }) => origin === 'BBB')).toBe(through[1])
    const flown = known('9 T1 AAA BBB 10:00 11:00', 0, { phase: 'arrived' })
    for (const carried of [true, false])
      expect(bestMatch([flown, known('9 T1 AAA BBB 34:00 35:00', 0, { carried })], '9', at('12:00'))).toBe(flown)
  })
})

describe('geometry', () => {
  it('touches only the rows in sight', () => {
    expect(geometry.visibleRows({ ...view, top: 45 }, 600)).toEqual([1, 5])
    expect(geometry.visibleRows(view, 2)).toEqual([0, 2])
  })

  it('keeps the moment under the pointer when it zooms, also at its limits', () => {
    for (const factor of [0.001, 0.5, 3, 1000])
      expect(geometry.timeAt(geometry.zoomed(view, factor, 500), 500)).toBeCloseTo(geometry.timeAt(view, 500))
  })

  it('cannot be panned off the day or its rows', () => {
    const day = [at('08:00'), at('13:00')] as const
    expect(geometry.clamped({ ...view, start: 0, top: -5 }, day, 10)).toMatchObject({
      start: at('08:00') - 200,
      top: 0
    })
    expect(geometry.clamped({ ...view, start: 1e9, top: 1e9 }, day, 10)).toMatchObject({ start: at('13:00'), top: 200 })
  })

  it('picks a puck at its estimate or by its mark, and nothing between pucks or under the labels', () => {
    const pick = (x, y = AXIS_HEIGHT + 5) => geometry.flightAt(view, rows, x, y)?.number
    expect([at('11:15'), at('11:30'), at('12:00')].map((time) => pick(xOf(view, time)))).toEqual(['12', undefined, '4'])
    expect([pick(LABEL_WIDTH - 1), pick(xOf(view, at('11:00')), 5), pick(300, 9999)]).toEqual([
      undefined,
      undefined,
      undefined
    ])
  })

  it('reveals a flight wholly, and stays still if it is in sight', () => {
    expect(geometry.revealing(view, 1, flights[1])).toEqual(view)
    for (const row of [3, 400]) {
      const moved = geometry.revealing({ ...view, start: at('20:00') }, row, flights[1])
      expect(yOf(moved, row)).toBeGreaterThanOrEqual(AXIS_HEIGHT)
      expect(yOf(moved, row) + ROW_HEIGHT).toBeLessThanOrEqual(view.height)
      expect(geometry.flightAt(moved, Array(row + 1).fill(rows[1]), 400, yOf(moved, row))).toBe(flights[1])
    }
  })

  it('spaces round ticks to suit the zoom', () => {
    expect(geometry.ticksOf({ ...view, start: at('09:10') }).slice(0, 2)).toEqual([at('09:30'), at('10:00')])
    expect(geometry.ticksOf({ ...view, scale: 8 }).slice(0, 2)).toEqual([at('09:00'), at('09:10')])
  })

  it('moves along a row, and to the nearest flight of the next', () => {
    expect(geometry.flightBeside(rows, 0, flights[2], 1, 0)).toBe(flights[3])
    expect(geometry.flightBeside(rows, 0, flights[3], 0, 1)).toBe(flights[1])
    expect(geometry.flightBeside(rows, 0, flights[2], 0, -1)).toBeUndefined()
  })
})

describe("a puck's label", () => {
  const widths = { origin: 22, number: 30, delay: 18, destination: 22 }

  it('gives up the stations first', () => {
    expect([110, 90, 60].map((room) => Object.keys(placeLabels(room, widths)).join())).toEqual([
      'origin,number,delay,destination',
      'number,delay,destination',
      'number,delay'
    ])
  })

  it('never overlaps or overflows', () => {
    for (let room = -10; room < 200; room++) {
      let edge = 0
      for (const [part, x] of Object.entries(placeLabels(room, widths))) {
        expect(x).toBeGreaterThanOrEqual(edge + LABEL_GAP)
        edge = x + widths[part]
        expect(edge).toBeLessThanOrEqual(room)
      }
    }
  })
})
