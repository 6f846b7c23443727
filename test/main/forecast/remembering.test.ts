import { expect, it } from 'vitest'
import { remembering } from '@main/forecast/remembering'
import { planningWindow } from '@main/planner/planning-window'
import { setUpRun } from '@main/planner/run'
import { observe } from '@main/simulator/observe'
import { isOpen, type Decision } from '@shared/model/known'
import type { Report } from '@shared/model/report'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { airlineDay, airlineHistory } from '../../support/airline'
import { at } from '../../support/days'

const NOON = at('12:00')
const DRAWS = { seed: 1, purpose: 'plan', scenarios: 20 } as const

const newRun = () => setUpRun({ day: airlineDay(), otherDays: airlineHistory(2), settings: DEFAULT_SETTINGS, seed: 1 })

const run = newRun()
const { flights } = observe(run, [], NOON)
const open = flights.filter((flight) => isOpen(flight, NOON))
const hold = { flight: open[0].id, action: 'HOLD_5', decidedAt: NOON }

function outlookWith(decisions: Decision[], reports: Report[] = [], clock = NOON) {
  return observe({ ...run, reports: reports.map((report) => ({ at: NOON, report })) }, decisions, clock)
}

it('draws as a new forecaster would, whatever has been decided or reported since the last plan', () => {
  const airborne = flights.findLast(({ phase }) => phase === 'departed')!
  const [swapped, other] = open.filter(({ origin }) => origin === 'HUB')
  const reports: Report[] = [
    { kind: 'estimate', flight: open[1].id, out: open[1].estimatedOut + 40 },
    { kind: 'slowDown', airports: ['HUB'], from: NOON, until: NOON + 200, minutes: 20 },
    { kind: 'aircraftChange', flight: swapped.id, tail: other.aircraft! },
    { kind: 'actual', flight: airborne.id, in: NOON - 1 }
  ]
  const outlooks = [
    outlookWith([]),
    outlookWith([hold]),
    ...reports.map((_, last) => outlookWith([hold], reports.slice(0, last + 1))),
    outlookWith([]),
    outlookWith([], [], NOON + 1)
  ]
  const forecaster = remembering(newRun().forecaster)
  for (const outlook of outlooks)
    expect(planningWindow(outlook, forecaster, DRAWS)).toEqual(planningWindow(outlook, newRun().forecaster, DRAWS))
})

it('draws no other aircraft again after a decision', () => {
  const forecaster = remembering(newRun().forecaster)
  const [before, after] = [[], [hold]].map((made) => planningWindow(outlookWith(made), forecaster, DRAWS).flights)
  const others = new Set(open.flatMap(({ id, aircraft }) => (aircraft === open[0].aircraft ? [] : id)))
  const redrawn = after.filter(({ id, air }, index) => others.has(id) && air !== before[index].air)
  expect(after.filter(({ id }) => others.has(id)).length).toBeGreaterThan(10)
  expect(redrawn).toEqual([])
})
