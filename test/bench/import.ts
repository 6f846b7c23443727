// Times the built `offblock import`, from the file to the store. --full adds a full BTS month and the row limit.
import { spawnSync } from 'node:child_process'
import { createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { demoDays } from '@main/import/demo/demo-days'
import { LIMITS } from '@main/import/limits'
import { addDays, inZone } from '@shared/model/time'
import { APP_ROOT } from '../support/cli'
import { hasReference, referencePath } from '../support/reference'
import { tempDir } from '../support/temp'

const USAGE_ON_EXIT = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`
const HEADER =
  'FlightDate,Reporting_Airline,Flight_Number_Reporting_Airline,Tail_Number,Origin,Dest,CRSDepTime,DepDelay,CRSArrTime,ArrDelay,CRSElapsedTime,Cancelled,Diverted'
const SPARE_COLUMNS = 97
const DAYS_IN_MONTH = 30

/** The demo day flown by many carriers for a month, as wide and as quoted as a BTS download. */
function* month(rows: number) {
  const [{ flights, airports }] = demoDays()
  const clock = (instant: number, airport: string) => inZone(instant, airports[airport].zone).toFormat('HHmm')
  const spare = Array.from(
    { length: SPARE_COLUMNS },
    (_, at) => ['"Town, ST"', '12.00', '""', '', '', ''][at % 6]
  ).join()
  const legs = flights.map(({ origin, destination, scheduledOut: out, scheduledIn, ...flight }) => ({
    flight,
    rest: `"${origin}","${destination}","${clock(out, origin)}",7.00,"${clock(scheduledIn, destination)}",-2.00,${scheduledIn - out}.00,0.00,0.00,${spare}\n`
  }))
  yield `${HEADER},${Array.from({ length: SPARE_COLUMNS }, (_, at) => `Spare${at}`).join()}\n`
  for (let block = 0; block * legs.length < rows; block++) {
    const date = addDays('2025-06-01', block % DAYS_IN_MONTH)
    const fleet = Math.floor(block / DAYS_IN_MONTH)
    const [carrier, series] = [`X${String.fromCharCode(65 + (fleet % 15))}`, Math.floor(fleet / 15)]
    yield legs
      .slice(0, rows - block * legs.length)
      .map(
        ({ flight, rest }) =>
          `${date},"${carrier}","${Number(flight.number) + 1100 * series}","${flight.tail}${series}",${rest}`
      )
      .join('')
  }
}

async function generated(rows: number) {
  const path = join(tempDir(), 'month.csv')
  await pipeline(month(rows), createWriteStream(path))
  return path
}

function measure(name: string, path: string) {
  const started = performance.now()
  const args = [
    '--import',
    USAGE_ON_EXIT,
    join(APP_ROOT, 'bin/offblock.js'),
    'import',
    path,
    '--json',
    '--data-dir',
    tempDir()
  ]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e8 })
  const seconds = (performance.now() - started) / 1000
  if (status !== 0) throw new Error(stderr)
  const usage = JSON.parse(stderr.trim().split('\n').at(-1) ?? '')
  const flights = JSON.parse(stdout).days.reduce((sum: number, day: { flights: number }) => sum + day.flights, 0)
  const cpu = (usage.userCPUTime + usage.systemCPUTime) / 1e6
  const megabytes = (usage.maxRSS * 1024) / 1e6
  console.log(
    `${name}: ${flights} flights, ${seconds.toFixed(1)} s, ${cpu.toFixed(1)} s of CPU, peak ${megabytes.toFixed(0)} MB`
  )
  return { seconds, megabytes, cpuPerFlight: cpu / flights }
}

function target(met: boolean, what: string) {
  console.log(`  ${met ? 'met' : 'MISSED'}: ${what}`)
  if (!met) process.exitCode = 1
}

if (hasReference) {
  const { seconds, megabytes } = measure(
    'WN, April 2006',
    referencePath('data/bts/WN_2006-04-01_to_2006-04-30_expo.csv.gz')
  )
  target(seconds < 10 && megabytes < 500, 'under 10 s and 500 MB')
} else console.log('WN, April 2006: skipped, since the reference data is absent')

let smallest: number | undefined
for (const rows of process.argv.includes('--full') ? [150_000, 600_000, LIMITS.rows - 1] : [50_000, 150_000]) {
  const { megabytes, cpuPerFlight } = measure('Generated, 110 columns', await generated(rows))
  const ratio = cpuPerFlight / (smallest ??= cpuPerFlight)
  target(
    megabytes < 1000 && ratio < 1.5,
    `under 1 GB, and linear (${ratio.toFixed(2)} of the smallest file's CPU a flight)`
  )
}
