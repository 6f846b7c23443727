import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { isDatedAfter } from '@main/import/mvt/schedule-changes'
import { flightName } from '@shared/model/flight'
import { reportSchema } from '@shared/model/report'
import { utcClock } from '@shared/model/time'
import { at, dayOf, leg } from '../../support/days'
import { messageDesk } from '../../support/messages'

const FLIGHTS = [
  '1 OE-LAA VIE ZRH 09:00 10:20',
  '2 OE-LAA ZRH BCN 11:00 12:45',
  '3 OE-LAB VIE CPH 09:10 10:50',
  '4 OE-LAB CPH VIE 11:30 13:10',
  '5 OE-LAC ZRH OSL 11:30 14:00',
  '5 OE-LAC OSL TOS 14:40 16:30'
].map((text) => leg(text, null))
const DAY = dayOf(FLIGHTS, { connections: [{ from: FLIGHTS[0].id, to: FLIGHTS[4].id, passengers: 9, minutes: 55 }] })
for (const code of ['VIE', 'ZRH', 'CPH', 'OSL', 'TOS', 'BCN']) DAY.airports[code].zone = 'Europe/Vienna'
const NO_TAILS = { ...DAY, flights: DAY.flights.map((f) => ({ ...f, tail: null, aircraft: `Line ${f.tail?.at(-1)}` })) }
const CLOCK = at('10:00')

const mvt = (body: string, station = 'VIE', tail = 'OELAA') => `MVT\nXX1/14.${tail}.${station}\n${body}`
const asm = (body: string, mode = 'UTC') => `ASM\n${mode}\n${body}`
const DIV = 'DIV\nXX1/14.OELAA.ZRH\nEA1002 STR\nDR71 PX120\nCONT ZRH'
const sitatex = (time: string, text: string, kind = 'MVT') =>
  `=HEADER\nRCV,2024/05/14 ${time}\n=DESTINATION TYPE B\nSTX,VIEOCXX\n=ORIGIN\nVIEKKXX\n=MSGID\nA7\n=SMI\n${kind}\n=TEXT\n${text}`

/** Each flight as `scheduled OE-LAA 09:00Z 10:20Z`. The messages must come to the same in one batch and one by one. */
async function after(messages: string[], day = DAY, clock = CLOCK) {
  const [together, singly] = [messageDesk(day, clock), messageDesk(day, clock)]
  const readings = await together.paste(messages.join('\n'))
  for (const message of messages) await singly.paste(message)
  expect(singly.outlook().reports).toEqual(together.outlook().reports)
  const flights = together
    .outlook()
    .flights.map(({ id, origin, phase, tail, estimatedOut, estimatedIn }) => [
      origin === 'OSL' ? 'XX5b' : flightName(id),
      `${phase} ${tail} ${utcClock(estimatedOut)} ${utcClock(estimatedIn)}`
    ])
  return { ...Object.fromEntries(flights), readings, unused: readings.flatMap(({ unused }) => unused ?? []) }
}

describe('a movement', () => {
  it.each([
    ['a return to the ramp', [mvt('AD0900'), mvt('AD0900 RR0920'), mvt('ED141200')], 'scheduled OE-LAA 12:00Z 13:20Z'],
    ['a return with its estimate', [mvt('AD0900 RR0920 ED141200')], 'scheduled OE-LAA 12:00Z 13:20Z'],
    ['a return with no estimate', [mvt('AD0900'), mvt('RR')], 'scheduled OE-LAA 10:30Z 11:50Z'],
    [
      'a forced return',
      [mvt('AD0900/0910 EA1010 ZRH'), mvt('FR0935/0942'), mvt('ED1300')],
      'scheduled OE-LAA 13:00Z 14:20Z'
    ],
    ['a forced return still in the air', [mvt('AD0900/0910'), mvt('FR EA1015 VIE')], 'scheduled OE-LAA 10:45Z 12:05Z'],
    [
      'a second departure',
      [mvt('AD0900'), mvt('RR0915'), mvt('AD0950/0958 EA1104 ZRH')],
      'departed OE-LAA 09:50Z 11:10Z'
    ],
    [
      'the landing after a forced return',
      [mvt('AD0900/0910 FR0920'), mvt('AA0935/0942'), mvt('ED1300')],
      'scheduled OE-LAA 13:00Z 14:20Z'
    ],
    ['a delayed take-off', [mvt('AD0900 EO1030')], 'departed OE-LAA 09:00Z 11:35Z'],
    ['one told of later', [mvt('AD0900 EA1010 ZRH'), mvt('EO1030')], 'departed OE-LAA 09:00Z 11:35Z'],
    ['one that comes sooner', [mvt('AD0900 EO1030'), mvt('AD0900/0950')], 'departed OE-LAA 09:00Z 10:55Z'],
    ['an EO at the gate', [mvt('EO1115')], 'scheduled OE-LAA 11:00Z 12:20Z'],
    ['another registration', [mvt('ED1100', 'VIE', 'OELZZ')], 'scheduled OELZZ 11:00Z 12:20Z'],
    ['ICAO codes', ['MVA\nXXA0001/14.OELAA.LOWW\nAD0905/0915 EA1020 LSZH'], 'departed OE-LAA 09:05Z 10:26Z'],
    [
      'a revision after remarks',
      [mvt('ED1100\nSI CREW'), mvt('ED1130').replace('MVT', 'MVT REV')],
      'scheduled OE-LAA 11:30Z 12:50Z'
    ],
    ['a mark before the heading', [mvt('ED1100\nSI CREW'), `REV\n${mvt('ED1130')}`], 'scheduled OE-LAA 11:30Z 12:50Z']
  ])('takes %s', async (_, messages, XX1) => {
    expect(await after(messages)).toMatchObject({ XX1, unused: [] })
  })

  it('is not undone by what comes late from before a return', async () => {
    const waiting = 'scheduled OE-LAA 12:00Z 13:20Z'
    expect(await after([mvt('AD0900 RR0920'), mvt('ED1200'), mvt('AD0900/0910')])).toMatchObject({ XX1: waiting })
    expect((await after([mvt('AD0950'), mvt('AD0900 RR0920')])).XX1).toBe('departed OE-LAA 09:50Z 11:10Z')
  })

  it('counts EDL as more delays, and DLA as sub-codes', async () => {
    const { readings } = await after([mvt('AD0932\nDL93/AT/0015/0010\nEDL15/0007\nDLA93B//15C/')])
    expect(readings[0].summary).toBe(
      'off-block 09:32Z; delay code 93B for 15 min; delay code AT for 10 min; delay code 15C for 7 min'
    )
  })

  it('swaps with an aircraft that was only presumed to have left, and does not swap back for a late message', async () => {
    expect(await after([mvt('AD0940', 'VIE', 'OELAB'), mvt('ED0930'), 'MVT\nXX3/14.OELAA.VIE\nED1015'])).toMatchObject({
      XX1: 'departed OE-LAB 09:40Z 11:00Z',
      XX2: 'scheduled OE-LAB 11:30Z 13:15Z',
      XX3: 'scheduled OE-LAA 10:15Z 11:55Z',
      unused: [expect.stringMatching(/out of date/)]
    })
  })

  it('keeps the time, and says so, when the aircraft cannot be there', async () => {
    const { XX1, readings } = await after([mvt('ED1100', 'VIE', 'OELAC')])
    expect(XX1).toBe('scheduled OE-LAA 11:00Z 12:20Z')
    expect(readings[0].remarks.join()).toMatch(/OE-LAC will be at ZRH then, not VIE/)
  })

  it("names a line of flying that has no tail, and leaves another airline's flight alone", async () => {
    const messages = [
      'MVT\nXXA2/14.OELAA.ZRH\nED1105',
      'MVT\nXXA1/14.OELAA.VIE\nED1100',
      'MVT\nSWR3/14.HBJXX.VIE\nED1200'
    ]
    expect(await after(messages, NO_TAILS)).toMatchObject({
      XX2: 'scheduled OELAA 12:50Z 14:35Z',
      unused: ['There is no flight SWR3 on this day.']
    })
  })

  it('is read from SITATEX files, in the order of their receipt', async () => {
    const ed = (received: string, time: string) => sitatex(received, `XX1/14.OELAA.VIE\nED14${time}`)
    const back = await after([ed('08:10', '1100'), ed('08:20', '1200'), ed('08:30', '1100')])
    expect(back).toMatchObject({ XX1: 'scheduled OE-LAA 11:00Z 12:20Z', unused: [] })
    const late = await after([
      sitatex('08:30', mvt('ED1100')),
      ed('08:20', '1200'),
      sitatex('08:40', 'UTC\nCNL\nXX4/14MAY', 'ASM')
    ])
    expect(late).toMatchObject({ XX1: 'scheduled OE-LAA 11:00Z 12:20Z', XX4: expect.stringMatching(/^cancelled/) })
    expect(late.readings).toHaveLength(3)
  })
})

describe('a DIV', () => {
  const left = mvt('AD0900/0910 EA1012 ZRH')

  it('leaves the next leg without an aircraft, whichever message comes first', async () => {
    for (const messages of [
      [left, DIV],
      [DIV, left, mvt('EA1020', 'ZRH')]
    ])
      expect(await after(messages)).toMatchObject({
        XX1: 'diverted OE-LAA 09:00Z 10:08Z',
        XX2: expect.stringMatching(/^uncovered/)
      })
  })

  it('may land long before it was due', async () => {
    expect((await after([left, DIV.replace('1002', '0935')], DAY, at('09:25'))).XX1).toBe(
      'diverted OE-LAA 09:00Z 09:41Z'
    )
  })

  it('is followed to the other airport, and on to the destination', async () => {
    const messages = [left, DIV, mvt('AA1001/1006', 'STR'), mvt('AD1045/1055 EA1124 ZRH', 'STR')]
    expect(await after(messages, DAY, at('10:55'))).toMatchObject({
      XX1: 'departed OE-LAA 09:00Z 11:30Z',
      XX2: 'scheduled OE-LAA 12:00Z 13:45Z',
      unused: []
    })
    const arrived = await after([...messages, mvt('AA1120/1125', 'ZRH')], DAY, at('11:30'))
    expect(arrived).toMatchObject({ XX1: 'arrived OE-LAA 09:00Z 11:25Z', unused: [] })
  })
})

describe('an ASM', () => {
  it.each([
    ['CNL WEAT\nXX5/14MAY24', { XX5: /^cancelled/, XX5b: /^cancelled/ }],
    ['CNL\nXX005/14MAY OSL/TOS', { XX5: /^scheduled/, XX5b: /^cancelled/ }],
    ['CNL\nXX4/14MAY24\n//\nCNL\nXX2/14MAY24\nSI CNL\n//\nRIN\nXX4/14MAY24', { XX2: /^cancelled/, XX4: /^scheduled/ }],
    ['ADM\nXX4/14MAY24', { XX4: /^scheduled OE-LAB 11:30Z/ }],
    ['TIM OPER\nXX4/14MAY24\nCPH141300 VIE141450', { XX4: /13:00Z 14:50Z/ }],
    ['EQT TECH\nXX2/14MAY24\nJ 320 C12Y150 OELAC', { XX2: /OE-LAC/, XX5b: /OE-LAA/ }],
    ['RPL\nXX5/14MAY24\nJ 320 Y180 OE-LZZ\nZRH1200 OSL1430', { XX5: /OE-LZZ 12:00Z 14:30Z/, XX5b: /^cancelled/ }]
  ])('takes %j', async (body, wanted) => {
    const flights = await after([asm(body)])
    expect(flights.unused).toEqual([])
    for (const [name, pattern] of Object.entries(wanted)) expect(flights[name]).toMatch(pattern)
  })

  it.each(['XX5/14MAY24 XX55/14MAY24', 'XX5/14MAY24\nXX055/14MAY', 'XX5/14MAY24 OSL/TOS XX55/14MAY24'])(
    'follows a flight under the new number of %j',
    async (body) => {
      const late = 'MVT\nXX55/14.OELAC.OSL\nED1500'
      const flights = await after([late, asm(`FLT\n${body}`), late])
      expect(flights).toMatchObject({
        XX5b: 'scheduled OE-LAC 15:00Z 16:50Z',
        unused: [expect.stringMatching(/no flight XX55/)]
      })
      const twice = [asm(`FLT\n${body}`), asm('FLT\nXX55/14MAY24 XX56/14MAY24'), asm('CNL\nXX56/14MAY24')]
      expect(await after(twice)).toMatchObject({
        XX5: expect.stringMatching(body.includes('OSL') ? /^scheduled/ : /^cancelled/),
        XX5b: expect.stringMatching(/^cancelled/)
      })
    }
  )

  it('reads local times', async () => {
    expect((await after([asm('TIM\nXX4/14MAY24\nCPH141500 VIE141640', 'LT')])).XX4).toMatch(/13:00Z 14:40Z/)
  })

  it('is not applied twice under one sequence reference', async () => {
    const cancel = asm('14MAY00001E001\nCNL\nXX4/14MAY24')
    expect((await after([cancel, asm('14MAY00002E001\nRIN\nXX4/14MAY24'), cancel])).XX4).toMatch(/^scheduled/)
  })

  it('does not undo a later estimate when it is pasted again', async () => {
    const both = [asm('TIM\nXX1/14MAY24\nVIE141100 ZRH141220'), mvt('ED1200')]
    expect((await after([...both, ...both])).XX1).toBe('scheduled OE-LAA 12:00Z 13:20Z')
  })

  it('reinstates a flight that the schedule has as cancelled', async () => {
    const flights = DAY.flights.map((f) => (f.number === '4' ? { ...f, status: 'cancelled' as const } : f))
    expect((await after([asm('RIN\nXX4/14MAY24')], { ...DAY, flights })).XX4).toMatch(/^scheduled/)
  })

  it.each([
    ['NEW\nXX9/14MAY24\nJ 320 Y180\nVIE141500 ZRH141620', /cannot add a flight/],
    ['RRT\nXX4/14MAY24\nCPH141130 GRZ141320', /cannot add the leg CPH–GRZ/],
    ['FLT\nXX4/14MAY24', /no new flight/],
    ['FLT\nXX4/14MAY24 XX44/15MAY24', /another airline or date/],
    ['FLT\nXX4/14MAY24 YY44/14MAY24', /another airline or date/],
    ['FLT\nXX1/14MAY24 XX3/14MAY24', /XX3 already leaves VIE/],
    ['EQT\nXX4/14MAY24\nJ 321 C20Y180', /no registration/],
    ['CNL\nXX4/14JUN24', /no flight XX4 on 14JUN24/],
    ['RIN\nXX4/14MAY24', /not cancelled/]
  ])('lists %j with the reason', async (body, reason) => {
    expect((await after([asm(body)])).unused).toEqual([expect.stringMatching(reason)])
  })
})

describe('a PTM', () => {
  const ptm = (part: number, body: string) => `PTM\nXX1/14MAY VIEZRH PART${part}\n${body}`
  const first = ptm(1, 'XX2 BCN 2Y 3B QUORRA/ANN/BO\nXX5/14 TOS 1C 0B QUORRA/CY\nENDPART1')
  const second = ptm(2, 'XX5 OSL 04Y 02B040K QUORRA/DI\nYY88 LHR 1Y 1B QUORRA/ED\nENDPTM')

  it('replaces the bookings from its flight, part by part, and a new part 1 replaces all', async () => {
    const desk = messageDesk(DAY, CLOCK)
    const connections = () =>
      desk.outlook().operation.transfers.map(({ connection: c }) => `${c.passengers} ${flightName(c.to)}`)
    await desk.paste(first)
    const [{ summary }] = await desk.paste(second)
    expect(connections()).toEqual(['2 XX2', '5 XX5'])
    expect(summary).toMatch(/7 passengers changing to 2 flights.*1 passenger for YY88/)
    expect(desk.outlook().operation.transfers[1].connection.minutes).toBe(55)
    await desk.paste(ptm(1, 'XX5 OSL 3Y 0B QUORRA/DI\nENDPTM'))
    expect(connections()).toEqual(['3 XX5'])
    await desk.paste(ptm(1, 'NIL\nENDPTM'))
    expect(connections()).toEqual([])
  })

  it.each([
    first + '\n' + second,
    sitatex('08:00', first.slice(4), 'PTM'),
    first.replace('XX1/', 'XX77/'),
    ptm(1, 'XX2 BCN 2Y 3B\nQUORRAS QUORRAS\n.QUORRAS\nXX2 QUORRA/AL\n\nQUORRA\nENDPTM\nSI QUORRA NEEDS HELP'),
    `${mvt('ED1100\nSI LATE')}\n${first.slice(4)}`,
    `${mvt('ED1100')}\nXX2 BCN 2Y 3B QUORRA/ANN`,
    `QUORRA/ANN\nENDPTM\n${mvt('ED1100')}`,
    'Quorra/Ann',
    'PSM\nXX1/14MAY VIE PART1\n-ZRH 1PAX\n1QUORRA/ANN\nWCHR\nENDPSM',
    'PNL\nXX1/14MAY VIE PART1\n1QUORRA/ANNMS\nENDPNL'
  ])('keeps no name of %j', async (text) => {
    expect(JSON.stringify(await messageDesk(DAY, CLOCK).paste(text))).not.toMatch(/quorra/i)
  })

  it('does not swallow the message after one that is cut short', async () => {
    expect((await after([ptm(1, 'XX2 BCN 2Y 3B QUORRA/ANN'), mvt('ED1100')])).XX1).toMatch(/11:00Z/)
  })
})

describe('a batch', () => {
  it('is checked against what its earlier messages leave', async () => {
    const { unused } = await after([
      asm('CNL\nXX3/14MAY'),
      'MVT\nXX3/14.OELAB.VIE\nED1100',
      mvt('AD0905'),
      asm('CNL\nXX1/14MAY')
    ])
    expect(unused).toEqual(['XX3: it is cancelled.', 'XX1: it has left.'])
  })

  it('plays the day once, however many times and aircraft it tells of', async () => {
    const desk = messageDesk(DAY, CLOCK)
    const messages = Array.from({ length: 50 }, (_, n) => mvt(`ED11${10 + n}`, 'VIE', n % 2 ? 'OELAA' : 'OELAB'))
    expect((await desk.paste(messages.join('\n'))).flatMap(({ reports }) => reports)).toHaveLength(100)
    expect(desk.plays).toBe(1)
  })

  it('of any lines in any order gives reports that can be stored and played', async () => {
    const whole = [
      mvt('AD0900/0910 EA1012 ZRH'),
      mvt('RR0920'),
      DIV,
      mvt('AD1005', 'STR', 'OELAB'),
      asm('CNL\nXX1/14\n//\nRIN\nXX1/14'),
      asm('TIM\nXX5/14\nZRH1300 OSL0100'),
      sitatex('08:00', 'XX1/14MAY VIEZRH\nXX2 BCN 2Y', 'PTM')
    ]
    const pieces = fc.array(fc.constantFrom(...whole, ...whole.flatMap((text) => text.split('\n'))), {
      maxLength: 20,
      size: 'max'
    })
    const holds = async (lines: string[]) => {
      const desk = messageDesk(DAY, CLOCK)
      for (const { reports, unused, summary } of await desk.paste(lines.join('\n'))) {
        expect(unused ?? summary).not.toMatch(/^$|undefined|null/)
        for (const report of reports) reportSchema.parse(report)
      }
      expect(desk.outlook().flights).toHaveLength(FLIGHTS.length)
    }
    await fc.assert(fc.asyncProperty(pieces, holds), { numRuns: 200, seed: 1 })
  })
})

it.each([
  ['10', true],
  ['25', false],
  ['25JAN', true],
  ['20JUN26', true],
  ['20JUN25', false],
  ['01JAN', false]
])('on 2 January, a schedule change dated %s is still to come: %s', (date, toCome) => {
  expect(isDatedAfter(`ASM\nUTC\nCNL\nXX8/${date}`, at('12:00', '2026-01-02'))).toBe(toCome)
})
