import { describe, expect, it } from 'vitest'
import { consequencesOf } from '@main/advice/consequences'
import { ferryBlocks } from '@main/operation/ferries'
import { checkedReport } from '@main/operation/report-checks'
import { ferriesFlown } from '@main/operation/whereabouts'
import { noticesIn } from '@main/service/shifts/orders/notices'
import { Appraiser } from '@main/recovery/appraiser'
import { obstaclesIn } from '@main/recovery/choices'
import { Prospects } from '@main/recovery/prospects'
import { costOfDay } from '@main/simulator/day-window'
import { observe } from '@main/simulator/observe'
import { ferriesOf } from '@shared/model/recovery'
import type { Report } from '@shared/model/report'
import { stepTitle } from '@shared/wording/steps'
import { at } from '../../support/days'
import { CLOCK, id, plane, played, runOf, stepsOf, withSteps } from '../../support/recovery'

const OUT_AND_ON = ['1 T1 HUB AAA 07:00 08:00', '2 T1 AAA BBB 09:00 10:00', '3 T1 BBB HUB 10:40 11:40']
const CANCELLED: Report = { kind: 'cancellation', flight: id(1, 'HUB') }
const FERRY = { kind: 'ferry', tail: 'T1', origin: 'HUB', destination: 'AAA', out: at('06:30'), block: 60 } as const
const timesOf = ({ movements }: ReturnType<typeof played>) => movements.map(({ status, out }) => [status, out])

describe('a ferry that is reported', () => {
  it('covers the legs from where it goes, which wait for it and its turn, and is charged', () => {
    const [without, ferried] = [[], [{ ...FERRY, out: at('08:00'), cost: 5000 }]].map((more) =>
      played(runOf(OUT_AND_ON, [CANCELLED, ...more]), [])
    )
    expect(timesOf(without).map(([status]) => status)).toEqual(['cancelled', 'uncovered', 'uncovered'])
    expect(timesOf(ferried).slice(1)).toEqual([
      ['scheduled', at('09:30')],
      ['scheduled', at('11:00')]
    ])
    expect(costOfDay(ferried).actions).toBe(5000)
  })

  describe('behind a leg that is late', () => {
    const legs = [
      '1 T1 CCC HUB 07:00 08:00',
      '2 T1 HUB AAA 09:00 10:00',
      '3 T1 AAA HUB 10:40 11:40',
      '4 T2 HUB CCC 04:00 05:00'
    ]
    const outWith = (...more: Report[]) => {
      const reports: Report[] = [
        { kind: 'cancellation', flight: id(2, 'HUB') },
        { ...FERRY, after: id(1, 'CCC'), out: at('08:30') },
        { kind: 'estimate', flight: id(1, 'CCC'), out: at('08:00') }
      ]
      return played(runOf(legs, [...reports, ...more]), []).movements.find(({ leg }) => leg.number === '3')!.out
    }

    it('waits out a stop that it would otherwise have been ahead of', () => {
      expect(outWith({ kind: 'groundStop', airports: ['HUB'], from: at('09:10'), until: at('14:00') })).toBe(
        at('15:30')
      )
    })

    it('is held by the outage of the aircraft that has that leg now', () => {
      const changed: Report = { kind: 'aircraftChange', flight: id(1, 'CCC'), tail: 'T2', instead: null }
      const outage = (tail: string): Report => ({ kind: 'outage', tail, from: at('09:05'), until: at('12:00') })
      expect([outWith(changed, outage('T1')), outWith(changed, outage('T2'))]).toEqual([at('11:00'), at('13:30')])
    })
  })

  it('is in the scenarios that turn actions are planned on', () => {
    const learned = { planning: { forecast: 'history' } }
    const late = { ...FERRY, out: at('09:00') }
    const first = runOf(OUT_AND_ON, [CANCELLED, late], {}, learned)
    const after = runOf(
      ['9 T1 CCC HUB 07:30 08:30', '1 T1 HUB AAA 08:40 08:50', OUT_AND_ON[1]],
      [CANCELLED, { ...late, after: id(9, 'CCC') }],
      {},
      learned
    )
    for (const run of [first, after]) {
      const outlook = observe(run, [], CLOCK)
      const prospects = new Prospects(outlook, run.forecaster, { seed: 1, purpose: 'plan', scenarios: 20 })
      expect(Math.min(...prospects.of(outlook.byId.get(id(2, 'AAA'))!).departure)).toBeGreaterThanOrEqual(90)
    }
  })

  it('waits for the leg that it follows', () => {
    const legs = ['1 T1 CCC HUB 06:30 07:30', '2 T1 HUB AAA 08:00 09:00', '3 T1 AAA HUB 10:00 11:00']
    const reports: Report[] = [
      { kind: 'cancellation', flight: id(2, 'HUB') },
      { ...FERRY, after: id(1, 'CCC'), out: at('08:00') },
      { kind: 'estimate', flight: id(1, 'CCC'), out: at('08:00') }
    ]
    // In at 09:00, a turn, the ferry, and another turn.
    expect(timesOf(played(runOf(legs, reports), [])).at(-1)).toEqual(['scheduled', at('11:00')])
  })

  it.each<[string, object]>([
    ['T1 will be at HUB then, not BBB', { origin: 'BBB' }],
    ['T2 does not fly XX2', { tail: 'T2', after: id(2, 'AAA') }],
    ['HUB to AAA takes about 60 min, not 5', { block: 5 }],
    ['T9 flies nothing today', { tail: 'T9' }],
    ['No flight of this day uses ZZZ', { destination: 'ZZZ' }]
  ])('is refused where %s', (why, changed) => {
    const outlook = observe(runOf(OUT_AND_ON, []), [], CLOCK)
    expect(() => checkedReport(outlook, { ...FERRY, ...changed }, true)).toThrow(why)
  })

  it("takes the timetable's time on its route, and otherwise its pace over the distance", () => {
    const place = (longitude: number) => ({ name: null, zone: 'UTC', latitude: 0, longitude })
    const airports = { HUB: place(0), AAA: place(5), BBB: place(-5) }
    const { operation } = runOf(['1 T1 HUB AAA 07:00 08:15', '2 T2 BBB HUB 07:00 08:15'], [], { airports })
    expect([ferryBlocks(operation)('AAA', 'HUB'), ferryBlocks(operation)('AAA', 'BBB')]).toEqual([75, 115])
  })
})

describe('a step that ferries', () => {
  it('takes an aircraft to its uncovered legs, and saves in the simulator what it says', async () => {
    const run = runOf(OUT_AND_ON, [CANCELLED])
    const steps = await stepsOf(run)
    expect(steps).toMatchObject([
      { kind: 'ferry', decideBy: at('06:30'), reports: [{ ...FERRY, out: at('07:00'), cost: 5000 }] }
    ])
    expect(stepTitle(steps[0])).toBe('FERRY T1 HUB–AAA')
    expect(costOfDay(played(run, [])).total - costOfDay(played(run, steps)).total).toBe(steps[0].saving)
    expect(new Appraiser(run, observe(run, [], CLOCK)).again(steps[0])).toEqual(steps[0])
    expect(await stepsOf(withSteps(run, steps))).toEqual([])
    expect((await stepsOf(run, { forbidden: steps })).flatMap(ferriesOf)).toEqual([])
  })

  it('is due in time for a leg that is hours off', async () => {
    const legs = ['1 T1 HUB AAA 07:00 11:00', '2 T1 AAA BBB 11:30 12:30', '3 T1 BBB HUB 13:00 16:00']
    const steps = await stepsOf(runOf(legs, [CANCELLED]), { dueBy: CLOCK + 15 })
    expect(steps.flatMap(ferriesOf)).toMatchObject([{ destination: 'AAA', out: at('06:30') }])
  })

  it('is shown once the leg before it is in and no stop holds it, and not if that leg is lost', () => {
    const reports: Report[] = [
      { ...FERRY, after: id(1, 'HUB'), origin: 'AAA', destination: 'BBB', out: at('08:30') },
      { kind: 'estimate', flight: id(1, 'HUB'), out: at('08:00') }
    ]
    const flownWith = (...more: Report[]) => ferriesFlown(observe(runOf(OUT_AND_ON, [...reports, ...more]), [], CLOCK))
    expect(flownWith()).toMatchObject([{ tail: 'T1', out: at('09:30') }])
    expect(flownWith({ kind: 'groundStop', airports: ['AAA'], from: CLOCK, until: at('12:00') })).toMatchObject([
      { out: at('12:00') }
    ])
    expect(flownWith(CANCELLED)).toEqual([])
  })

  it('is told to the station that it leaves, and to the one that it serves', async () => {
    const run = runOf(OUT_AND_ON, [CANCELLED])
    const [step] = await stepsOf(run)
    const entry = { kind: 'step', verdict: 'accepted', step, seq: 1, at: CLOCK, by: 'Desk 1' }
    const notices = noticesIn([entry as never], observe(run, [], CLOCK).flights)
    expect(notices.map(({ station, text }) => [station, text])).toEqual([
      ['AAA', 'ORDER: OPERATE at 09:00Z for XX2 AAA-BBB, T1, scheduled out 14 May 09:00Z. Desk 1 at 06:00Z.'],
      ['HUB', 'ORDER: FLY EMPTY HUB-AAA, T1, out 14 May 07:00Z. Desk 1 at 06:00Z.']
    ])
  })

  it('brings in another aircraft for one that is out of service, and sends it home', async () => {
    const legs = ['1 T1 AAA BBB 09:00 10:00', '2 T1 BBB AAA 10:40 11:40', '3 T2 AAA HUB 05:00 05:50']
    const run = runOf(legs, [{ kind: 'outage', tail: 'T1', from: CLOCK, until: at('15:00') }])
    const steps = await stepsOf(run)
    expect(steps.flatMap(ferriesOf).map(({ tail, destination }) => `${tail} ${destination}`)).toEqual([
      'T2 AAA',
      'T2 HUB'
    ])
    expect(timesOf(played(run, steps)).slice(1)).toEqual([
      ['scheduled', at('09:00')],
      ['scheduled', at('10:40')]
    ])
    expect(costOfDay(played(run, [])).total - costOfDay(played(run, steps)).total).toBe(steps[0].saving)
  })

  it('takes an aircraft out of the hangar once its maintenance is over', async () => {
    const legs = ['1 T1 AAA BBB 09:00 10:00', '2 T1 BBB AAA 10:40 11:40', '3 T2 AAA HUB 04:00 04:50']
    const aircraft = [
      plane('T1'),
      plane('T2', { maintenance: [{ airport: 'HUB', from: at('05:00'), until: at('07:00') }] })
    ]
    const run = runOf(legs, [{ kind: 'outage', tail: 'T1', from: CLOCK, until: at('20:00') }], { aircraft })
    expect((await stepsOf(run)).flatMap(ferriesOf)[0]).toMatchObject({ tail: 'T2', out: at('07:10') })
  })

  it('waits out a stop or a rate', async () => {
    const period = { from: CLOCK, until: at('08:00') }
    const rate: Report = { kind: 'rate', airports: ['AAA'], on: 'arrivals', perHour: 5, ...period }
    for (const held of [rate, { kind: 'groundStop' as const, airports: ['HUB'], ...period }])
      expect((await stepsOf(runOf(OUT_AND_ON, [CANCELLED, held]))).flatMap(ferriesOf)).toMatchObject([
        { out: at('08:00') }
      ])
  })

  it('goes no further than the family flies', async () => {
    const legs = ['1 T1 HUB BBB 06:35 07:35', '2 T1 BBB AAA 08:05 09:05', '3 T1 AAA BBB 11:00 12:00']
    const reports: Report[] = [id(1, 'HUB'), id(2, 'BBB')].map((flight) => ({ kind: 'cancellation', flight }))
    const ferriesWith = async (family: string) => {
      const aircraft = [plane('T1'), plane('T2', { family })]
      const steps = await stepsOf(runOf([...legs, '4 T2 HUB AAA 18:00 20:30'], reports, { aircraft }))
      return steps.flatMap(ferriesOf).map(({ block }) => block)
    }
    expect(await ferriesWith('A320')).toContain(150)
    expect(await ferriesWith('B777')).not.toContain(150)
  })

  it('is refused once its aircraft has gone elsewhere', async () => {
    const legs = [...OUT_AND_ON, '4 T1 HUB CCC 12:20 13:20']
    const run = runOf(legs, [CANCELLED])
    const [step] = await stepsOf(run)
    expect(new Appraiser(run, observe(run, [], at('12:30'))).again(step)).toBeTypeOf('string')
  })
})

describe('maintenance that an aircraft has been put off its way to', () => {
  const legs = ['1 T1 HUB AAA 07:00 08:00', '2 T1 AAA MRO 12:00 13:00', '3 T2 HUB AAA 07:10 08:10']
  const visit = (airport: string) => [
    plane('T1', { maintenance: [{ airport, from: at('20:00'), until: at('23:00') }] }),
    plane('T2')
  ]
  const swapped: Report = { kind: 'aircraftChange', flight: id(2, 'AAA'), tail: 'T2', instead: null }

  it('gets a step, though that costs money', async () => {
    const run = runOf(legs, [swapped], { aircraft: visit('MRO') })
    const steps = await stepsOf(run)
    expect(steps).toMatchObject([{ kind: 'swap', saving: -1500, needed: true }])
    expect(steps[0].reason).toContain('T1 would miss its maintenance at MRO at 14 May 20:00Z.')
    expect(obstaclesIn(observe(withSteps(run, steps), [], CLOCK))).toEqual([])
  })

  it.each([
    ['its last leg', legs, id(2, 'AAA')],
    ['its only leg', legs.slice(1), id(2, 'AAA')]
  ])('gets a ferry when %s, which went there, is cancelled', async (_, own, flight) => {
    const run = runOf(own, [{ kind: 'cancellation', flight }], { aircraft: visit('MRO') })
    const steps = await stepsOf(run)
    expect(steps).toMatchObject([{ needed: true, reports: [{ tail: 'T1', origin: 'AAA', destination: 'MRO' }] }])
    expect(new Appraiser(run, observe(run, [], CLOCK)).again(steps[0])).toEqual(steps[0])
  })

  it('is not handed away with the only leg that an aircraft has', () => {
    const run = runOf(legs.slice(1), [], { aircraft: visit('MRO') })
    expect(new Appraiser(run, observe(run, [], CLOCK)).stepOf([swapped])).toBe(
      'T1 would miss its maintenance at MRO at 14 May 20:00Z'
    )
  })

  it('is told of with the report that does it', () => {
    const [before, after] = [[], [swapped]].map((reports) =>
      observe(runOf(legs, reports, { aircraft: visit('MRO') }), [], CLOCK)
    )
    expect(consequencesOf(swapped, before, after).cautions).toEqual([
      'T1 would miss its maintenance at MRO at 14 May 20:00Z.'
    ])
  })

  it('is only named where the schedule never took it there', async () => {
    const run = runOf(legs, [], { aircraft: visit('HUB') })
    expect(await stepsOf(run)).toEqual([])
    expect(obstaclesIn(observe(run, [], CLOCK))).toEqual(['Maintenance: T1 will not be at HUB by 20:00Z.'])
  })
})
