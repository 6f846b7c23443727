import type { Command } from 'commander'
import type { Inspection } from '@main/import/inspect'
import { summariseDay } from '@shared/model/day-summary'
import type { Flight } from '@shared/model/flight'
import { toIso, type Instant } from '@shared/model/time'
import { DAY_COLUMNS } from '../day-columns'
import { addDateRangeFlags, addImportFlags, filteringOptionsOf, printNotices, type ImportFlags } from '../import-flags'
import { formatTable, printProgress, printResult } from '../output'

const FORMAT_NAMES = {
  bts: 'BTS on-time record',
  table: 'Table of flights',
  ssim: 'SSIM schedule',
  roadef: 'ROADEF 2009 instance',
  demo: 'Demo'
}

function iso(instant: Instant | null): string | null {
  return instant === null ? null : toIso(instant)
}

function documentOf({ format, days, previous, notices }: Inspection): unknown {
  const describe = (flight: Flight): unknown => ({
    id: flight.id,
    tail: flight.tail,
    origin: flight.origin,
    destination: flight.destination,
    scheduledOut: toIso(flight.scheduledOut),
    scheduledIn: toIso(flight.scheduledIn),
    actualOut: iso(flight.actualOut),
    actualIn: iso(flight.actualIn),
    status: flight.status,
    previous: previous.get(flight.id)?.id ?? null,
    aircraftType: flight.aircraftType,
    seats: flight.seats
  })
  return {
    format,
    days: days.map(summariseDay).map(({ source: _source, ...summary }) => summary),
    flights: days.flatMap((day) => day.flights.map(describe)),
    connections: days.flatMap((day) => day.connections ?? []),
    crewConnections: days.flatMap((day) => day.crewConnections),
    rules: days.flatMap((day) =>
      day.rules.map((rule) => ({
        ...rule,
        crewLatestOut: iso(rule.crewLatestOut ?? null),
        slotLatestOut: iso(rule.slotLatestOut ?? null)
      }))
    ),
    notices
  }
}

function flightTable({ days, previous }: Inspection): string {
  const time = (instant: Instant | null): string | null =>
    iso(instant)?.replace(/^\d+-(.{5})T(.{5}).*/, '$1 $2Z') ?? null
  return formatTable(days[0].flights, [
    { title: 'Flight', value: (flight) => flight.id },
    { title: 'To', value: (flight) => flight.destination },
    { title: 'Aircraft', value: (flight) => flight.aircraft },
    { title: 'Due out', value: (flight) => time(flight.scheduledOut) },
    { title: 'Due in', value: (flight) => time(flight.scheduledIn) },
    { title: 'Out', value: (flight) => time(flight.actualOut) },
    { title: 'In', value: (flight) => time(flight.actualIn) },
    { title: 'Status', value: (flight) => flight.status },
    { title: 'After', value: (flight) => previous.get(flight.id)?.id ?? null }
  ])
}

function forPeople(inspection: Inspection): string {
  const { format, days } = inspection
  const flights = days.reduce((sum, day) => sum + day.flights.length, 0)
  const summary = `${FORMAT_NAMES[format]}: ${flights.toLocaleString('en-US')} flights\n${formatTable(days.map(summariseDay), DAY_COLUMNS)}`
  return days.length === 1
    ? `${flightTable(inspection)}\n\n${summary}`
    : `${summary}\n\nChoose one day with --carrier and --date to list its flights.`
}

async function inspect(path: string, flags: ImportFlags, command: Command): Promise<void> {
  const { inspectFile } = await import('@main/import/inspect')
  const inspection = await inspectFile(path, filteringOptionsOf(flags), (done) =>
    printProgress('Reading', { done, total: 1 })
  )
  printNotices(inspection.notices)
  // The document is made only if it is printed.
  printResult(command, { toJSON: () => documentOf(inspection) }, () => forPeople(inspection))
}

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('show what a file holds, without storing it')
    .argument('<FILE>', 'BTS records, CSV or XLSX tables, an SSIM schedule or a ROADEF folder')
  addDateRangeFlags(addImportFlags(command)).action(inspect)
}
