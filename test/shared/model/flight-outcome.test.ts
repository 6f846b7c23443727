import { expect, it } from 'vitest'
import { flightOutcomeSchema, isSameOutcome, type FlightOutcome } from '@shared/model/flight-outcome'

const OUTCOME: Required<FlightOutcome> = {
  id: 'XX1',
  origin: 'HUB',
  scheduledOut: 600,
  scheduledIn: 700,
  phase: 'diverted',
  actualOut: 610,
  actualIn: 720,
  presumedOut: false,
  presumedIn: false,
  lapse: 'noTeam',
  action: 'SURGE',
  leftEarly: 0,
  taxiOut: 12,
  noAircraft: true,
  divertedTo: 'AAA',
  routing: { tail: 'T1', aircraft: 'T1', aircraftType: '737', seats: 140, previous: 'XX0', minimumTurn: 30, buffer: 5 },
  turn: { decideBy: 570, slot: [570, 600] },
  booking: { resource: 'surge', slot: [575, 605] }
}

/** Copies that differ in one field, however deep. */
function variantsOf(value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null) return ['other', undefined]
  const inner = Object.entries(value).flatMap(([key, field]) =>
    variantsOf(field).map((variant) => Object.assign(structuredClone(value), { [key]: variant }))
  )
  return [...inner, undefined]
}

it('tells two outcomes apart by any one field', () => {
  const { shape } = flightOutcomeSchema
  expect(Object.keys(OUTCOME)).toEqual(Object.keys(shape))
  for (const part of ['routing', 'turn', 'booking'] as const)
    expect(Object.keys(OUTCOME[part])).toEqual(Object.keys(shape[part].unwrap().shape))
  expect(isSameOutcome(OUTCOME, flightOutcomeSchema.parse(OUTCOME))).toBe(true)
  for (const other of variantsOf(OUTCOME) as FlightOutcome[]) expect(isSameOutcome(OUTCOME, other)).toBe(false)
})

it('takes a field that is undefined for one that is absent, as it is once stored', () => {
  const sparse = { ...OUTCOME, taxiOut: undefined, booking: undefined }
  expect(isSameOutcome(sparse, JSON.parse(JSON.stringify(sparse)))).toBe(true)
})
