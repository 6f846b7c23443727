// What users wait for, against release 1.0.0 run in turn with today's code, and at ten times the flights.
// --release=DIR: a checkout of that release, already built. --full: the medians of three runs. --only=releases|growth.
import { execFileSync, execSync, spawnSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { formatTable } from '@main/hosts/cli/output'
import { hasReference, referencePath } from '../support/reference'
import { tempDir } from '../support/temp'
import { RECORDS } from './support/replay-days'
import type { Trial } from './support/speed-run'

const RELEASE = '3a8c3e1'
const PROJECT = resolve(import.meta.dirname, '../..')
const RUNS = process.argv.includes('--full') ? 3 : 1
const LARGE_DAY = { file: RECORDS.WN2015, date: '2015-01-02' }
const GROWN_DAY = { file: RECORDS.US2006, date: '2006-02-15' }
/** A smaller airline, since recovery at ten times the other takes many minutes. */
const RECOVERED_DAY = { file: RECORDS.AS2015, date: '2015-04-10' }

type Figures = Record<string, number>

const option = (name: string) => process.argv.find((arg) => arg.startsWith(`--${name}=`))?.slice(name.length + 3)

function builtRelease(): string {
  console.error(`Building ${RELEASE}`)
  const checkout = tempDir()
  execFileSync('git', ['clone', '--quiet', '--shared', '--no-checkout', PROJECT, checkout])
  execFileSync('git', ['checkout', '--quiet', RELEASE], { cwd: checkout })
  const { OFFBLOCK_BUILD: _, ...env } = process.env
  execSync('npm ci --ignore-scripts --no-audit --no-fund && npm run build', { cwd: checkout, env, stdio: 'pipe' })
  return checkout
}

/** Runs Node in a checkout, and gives the JSON that it prints and what the whole process used. */
function node(checkout: string, args: string[]) {
  const began = performance.now()
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ['--require', join(import.meta.dirname, 'support/usage.cjs'), ...args],
    {
      cwd: checkout,
      env: { ...process.env, OFFBLOCK_REFERENCE: referencePath(), OFFBLOCK_DATA_DIR: tempDir() },
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: Infinity
    }
  )
  const clock = (performance.now() - began) / 1000
  if (status !== 0) throw new Error(`${args.join(' ')} failed in ${checkout}:\n${stderr}`)
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(output[3]!)
  return { printed: JSON.parse(stdout), seconds: (userCPUTime + systemCPUTime) / 1e6, clock, megabytes: maxRSS / 1024 }
}

function probe(trial: Trial): Figures {
  const script = join(import.meta.dirname, 'support/speed-run.ts')
  const { printed, megabytes } = node(trial.checkout, ['--import', 'tsx', script, JSON.stringify(trial)])
  return { ...printed, [`${trial.work}Memory`]: megabytes }
}

function replay(checkout: string): Figures {
  const args = ['replay', referencePath('data/bts', LARGE_DAY.file), '--date', LARGE_DAY.date, '--json']
  const { seconds, clock, megabytes } = node(checkout, ['bin/offblock.js', ...args])
  return { replay: seconds, replayClock: clock, replayMemory: megabytes }
}

function solve(checkout: string): Figures {
  const { seconds, clock } = node(checkout, [
    'bin/offblock.js',
    'solve',
    referencePath('windows/large.json.gz'),
    '--json'
  ])
  return { solve: seconds, solveClock: clock }
}

/** Takes each measurement of the two in turn, so that a busy machine slows both alike, and prints the medians. */
function compare<Side>(
  sides: [title: string, side: Side][],
  measurements: [measure: (side: Side) => Figures, runs: number][],
  rows: Record<string, string>
): void {
  const taken = sides.map((): Figures[] => [])
  for (const [measure, runs] of measurements)
    for (let run = 0; run < runs; run++) sides.forEach(([, side], index) => taken[index].push(measure(side)))
  const median = (index: number, name: string) => {
    const values = taken[index].flatMap((figures) => figures[name] ?? []).sort((a, b) => a - b)
    return values[values.length >> 1]
  }
  const figure = (title: string, value: (name: string) => number) => ({
    title,
    value: (name: string) => (value(name) ? value(name).toFixed(value(name) < 100 ? 2 : 0) : ''),
    align: 'right' as const
  })
  const columns = (kind: string) => [
    ...sides.map(([title], index) => figure(title, (name) => median(index, name + kind))),
    figure('Ratio', (name) => median(1, name + kind) / median(0, name + kind))
  ]
  const title = 'Seconds on the clock, then of the processor (or MB)'
  console.log(
    formatTable(Object.keys(rows), [{ title, value: (name) => rows[name] }, ...columns('Clock'), ...columns('')]) + '\n'
  )
}

const DESK_ROWS = {
  first: 'Opening, to the first plan',
  next: 'A decision, to the new plan',
  select: 'Selecting a flight, 90th percentile',
  deskMemory: 'The desk, MB'
}

function compareReleases(): void {
  const release = option('release')
  compare(
    [
      ['1.0.0', release ? resolve(release) : builtRelease()],
      ['Now', PROJECT]
    ],
    [
      [(checkout) => probe({ checkout, work: 'desk', ...LARGE_DAY }), RUNS],
      [(checkout) => probe({ checkout, work: 'reports', ...LARGE_DAY }), RUNS],
      [replay, RUNS],
      [solve, 5 * RUNS],
      [(checkout) => probe({ checkout, work: 'debrief', ...LARGE_DAY }), RUNS]
    ],
    {
      ...DESK_ROWS,
      report: 'A reported arrival, to the new plan',
      replay: 'offblock replay',
      replayMemory: 'offblock replay, MB',
      solve: 'offblock solve',
      debrief: 'A debrief, finished at once'
    }
  )
}

function compareSizes(): void {
  const grown = (work: Trial['work'], day: typeof GROWN_DAY) => (copies: number) =>
    probe({ checkout: PROJECT, work, copies, ...day })
  compare(
    [
      ['One airline', 1],
      ['Ten times', 10]
    ],
    [
      [grown('desk', GROWN_DAY), RUNS],
      [grown('cards', GROWN_DAY), RUNS],
      [grown('recovery', RECOVERED_DAY), RUNS]
    ],
    { ...DESK_ROWS, cards: 'The search for swaps', recovery: 'Recovery from a stop', recoveryMemory: 'Recovery, MB' }
  )
}

if (!hasReference) console.log('speed: skipped, as the reference data is absent.')
else {
  if (option('only') !== 'growth') compareReleases()
  if (option('only') !== 'releases') compareSizes()
}
