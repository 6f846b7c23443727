// A store with a year of a 3,500-flight carrier must open and list within twice the time of one with a month.
import { statSync } from 'node:fs'
import { formatTable } from '@main/hosts/cli/output'
import { headlessHost } from '@main/hosts/headless'
import { Service } from '@main/service/service'
import { storePath } from '@main/store/database'
import { packDay } from '@main/store/packed-day'
import { Store } from '@main/store/store'
import { addDays } from '@shared/model/time'
import { airlineDay } from '../support/airline'
import { runCliJson } from '../support/cli'
import { tempDir } from '../support/temp'

const FLIGHTS = 3500
const MOST_RATIO = 2

function largeDay(date: string) {
  const day = airlineDay(date)
  const flights = Array.from({ length: FLIGHTS }, (_, index) => {
    const flight = day.flights[Math.floor((index * day.flights.length) / FLIGHTS)]
    return { ...flight, id: `${flight.carrier}${index}/${date}/${flight.origin}`, number: String(index) }
  })
  return packDay({ ...day, flights })
}

function storeOf(days: number) {
  const store = new Store(tempDir())
  store.days.put(Array.from({ length: days }, (_, index) => largeDay(addDays('2023-01-01', index))))
  store.close()
  return { dataDir: store.dataDir, days }
}

type Sample = ReturnType<typeof storeOf>

async function inProcess({ dataDir }: Sample) {
  const service = new Service(headlessHost(dataDir))
  const days = await service.call('days.list')
  await service.close()
  return days.length
}

const byCommand = async ({ dataDir }: Sample) => (await runCliJson(['days', '--data-dir', dataDir])).days.length

/** The median of each store's times, taken in turns so that both meet the same machine. */
async function medians(samples: Sample[], rounds: number, list: (sample: Sample) => Promise<number>) {
  const times = samples.map((): number[] => [])
  for (let round = 0; round < rounds; round++)
    for (const [index, sample] of samples.entries()) {
      const start = performance.now()
      if ((await list(sample)) !== sample.days) throw new Error('Not every day was listed')
      times[index].push(performance.now() - start)
    }
  return times.map((own) => own.sort((a, b) => a - b)[rounds >> 1])
}

const samples = [storeOf(30), storeOf(365)]
const rows = [
  { name: 'offblock days, start to exit', millis: await medians(samples, 9, byCommand) },
  { name: 'Open, list and close, in a warm process', millis: await medians(samples, 101, inProcess) }
].map(({ name, millis: [month, year] }) => ({ name, month, year, ratio: year / month }))

const sizes = samples.map(({ dataDir }) => `${(statSync(storePath(dataDir)).size / 1e6).toFixed(0)} MB`)
console.log(
  formatTable(rows, [
    { title: '', value: ({ name }) => name },
    { title: `Month (${sizes[0]}), ms`, value: ({ month }) => month.toFixed(1), align: 'right' },
    { title: `Year (${sizes[1]}), ms`, value: ({ year }) => year.toFixed(1), align: 'right' },
    { title: `Ratio (at most ${MOST_RATIO})`, value: ({ ratio }) => ratio.toFixed(2), align: 'right' }
  ])
)
if (rows.some(({ ratio }) => ratio > MOST_RATIO)) process.exitCode = 1
