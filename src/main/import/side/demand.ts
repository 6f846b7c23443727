import { groupBy } from '@shared/group-by'
import type { Day } from '@shared/model/day'
import { parseNumber } from '../table/cells'
import { plainName, type TableSpec } from '../table/header'
import type { CellType, Table } from '../table/table'
import { eachSideRow } from './side-table'

const FIELDS = {
  origin: { label: 'origin airport', spellings: 'airport1 originairport from' },
  destination: { label: 'destination airport', spellings: 'dest airport2 destinationairport destairport to' },
  passengers: { label: 'passengers', spellings: 'pax demand weight' }
}

type Field = keyof typeof FIELDS

export const DEMAND: TableSpec<Field> = { kind: 'demand', fields: FIELDS }

const PASSENGERS: CellType<number> = {
  name: 'a number of passengers',
  parse(text) {
    const passengers = parseNumber(text)
    return passengers !== null && passengers >= 0 && passengers < 1e12 ? passengers : null
  }
}

/** Adds up passengers by market, and gives each day the markets between its own airports. */
export async function attachDemand(table: Table<Field>, days: readonly Day[]): Promise<void> {
  const { airports, notices } = table.reading
  table.accept((['origin', 'destination', 'passengers'] as const).filter((field) => !table.has(field)))
  // The Consumer Airfare Report counts both directions in one row.
  const bothWays = plainName(table.columnName('origin') ?? '') === 'airport1'
  const served = new Set(days.flatMap((day) => Object.keys(day.airports)))
  const markets = new Map<string, number>()
  const add = (market: string, passengers: number): unknown =>
    markets.set(market, (markets.get(market) ?? 0) + passengers)
  await eachSideRow(table, (row) => {
    const [origin, destination] = (['origin', 'destination'] as const).map((field) => {
      if (!/^[A-Z\d]{3,5}$/i.test(row.raw(field))) throw row.unusable(field, 'an airport code')
      return airports.codeOf(row.raw(field).toUpperCase())
    })
    const passengers = row.required('passengers', PASSENGERS)
    if (passengers === 0 || origin === destination || !served.has(origin) || !served.has(destination)) return
    add(`${origin}-${destination}`, bothWays ? passengers / 2 : passengers)
    if (bothWays) add(`${destination}-${origin}`, passengers / 2)
  })
  const entries = [...markets].map((entry) => ({ entry, ends: entry[0].split('-') }))
  for (const alike of groupBy(days, (day) => Object.keys(day.airports).join()).values()) {
    const own = entries.filter(({ ends }) => ends.every((code) => code in alike[0].airports)).map(({ entry }) => entry)
    const demand = Object.fromEntries(own)
    if (own.length > 0) for (const day of alike) day.demand = demand
  }
  const place = { file: table.name }
  const possible = served.size * (served.size - 1)
  if (markets.size === 0)
    notices.add('A gravity model of the schedule is used', place, "No market here joins the flights' airports")
  else if (markets.size < possible / 2)
    notices.add(
      'Demand covers only part of the network',
      place,
      `${markets.size} of its ${possible} markets have passengers here`
    )
}
