import type { Command } from 'commander'
import { basisNotes } from '@shared/model/basis'
import {
  isCalibrated,
  missedLabel,
  TIES_NOTE,
  type Coverage,
  type Performance,
  type ForecastCheck
} from '@shared/views/forecast-check'
import { counted } from '@shared/wording/figures'
import { sourcesFrom, type DayFlags } from '../day-sources'
import { addImportFlags } from '../import-flags'
import { addForecastFlag, addRunFlags } from '../options'
import { formatTable, printProgress, printResult, type Column } from '../output'
import { percentOf } from '../solution-summary'

const percent = (share: number): string => percentOf(share, 1)
const minutes = (value: number): string => `${value.toFixed(1)} min`

function coverageTable({ lookAheads, overall }: ForecastCheck): string {
  const rows = [
    ...lookAheads.map((band) => ({ ...band, name: `${band.from / 60} to ${band.until / 60} h` })),
    { ...overall, name: 'All' }
  ]
  const columnsOf = (title: string, kind: keyof typeof overall): Column<(typeof rows)[number]>[] => [
    { title, value: (row) => row[kind].forecasts.toLocaleString('en-US'), align: 'right' },
    { title: 'Held', value: ({ [kind]: { held } }) => (held === null ? null : percent(held)), align: 'right' },
    { title: 'Width', value: ({ [kind]: { width } }) => (width === null ? null : minutes(width)), align: 'right' }
  ]
  return formatTable(rows, [
    { title: 'Look-ahead', value: ({ name }) => name },
    ...columnsOf('Departures', 'departures'),
    ...columnsOf('Arrivals', 'arrivals')
  ])
}

function verdictOn(events: string, coverage: Coverage): string {
  if (coverage.held === null) return `There were no ${events} to forecast.`
  const verdict = isCalibrated(coverage) ? 'as they should' : coverage.held < 0.8 ? 'too seldom' : 'too often'
  return `The 80% intervals held ${percent(coverage.held)} of ${events}: ${verdict}.`
}

function performanceTable({ record, simulated, paper, basis }: ForecastCheck): string {
  const rows: [string, (day: Performance) => string][] = [
    ['Mean departure delay', (day) => minutes(day.meanDepartureDelay)],
    ['Mean arrival delay', (day) => minutes(day.meanArrivalDelay)],
    ['D0', (day) => percent(day.d0)],
    ['A14', (day) => percent(day.a14)],
    [missedLabel(basis), (day) => Math.round(day.missedPassengers).toLocaleString('en-US')]
  ]
  return formatTable(rows, [
    { title: '', value: ([name]) => name },
    { title: 'Record', value: ([, of]) => of(record), align: 'right' },
    { title: 'Simulated', value: ([, of]) => of(simulated), align: 'right' },
    { title: "Paper's noise", value: ([, of]) => of(paper), align: 'right' }
  ])
}

function forPeople(check: ForecastCheck): string {
  const labels = basisNotes(check.basis).map(({ label }) => `${label}.`)
  return [
    `${check.carrier} ${check.date}: ${counted(check.flights, 'flown flight')}, each forecast again every hour. ${labels.join(' ')}`,
    coverageTable(check),
    [verdictOn('departures', check.overall.departures), verdictOn('arrivals', check.overall.arrivals), TIES_NOTE].join(
      '\n'
    ),
    performanceTable(check),
    'Simulated figures are the mean of whole days drawn before the first flight, with no action taken.'
  ].join('\n\n')
}

async function check(path: string, flags: DayFlags, command: Command): Promise<void> {
  const { checkForecast } = await import('@main/planner/forecast-check')
  const { DEFAULT_SETTINGS } = await import('@shared/model/settings')
  const sources = await sourcesFrom(path, flags, DEFAULT_SETTINGS)
  const result = checkForecast(sources, (done) => printProgress('Checking', { done, total: 1 }))
  printResult(command, result, () => forPeople(result))
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description("hold the forecast and the simulator against a day's record")
    .argument('<FILE>', 'flights with actual times, in any format that inspect reads')
  addImportFlags(addForecastFlag(addRunFlags(command))).action(check)
}
