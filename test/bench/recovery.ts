// What recovery saves on recorded days, and what its plans cost on the ROADEF instances. Quick: the AS days, and 5 s an
// instance. --full: all twelve days, under two readings, and 60 s an instance. --only=PATTERN: the days or instances that match.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { readDays } from '@main/import/read-days'
import { readChallenge } from '@main/import/roadef/read-challenge'
import { runDay } from '@main/planner/rolling-horizon'
import { setUpRun } from '@main/planner/run'
import { solveChallenge } from '@main/recovery/roadef/solve-challenge'
import { solutionFiles } from '@main/report/roadef-solution'
import { costOfDay } from '@main/simulator/day-window'
import { simulate } from '@main/simulator/simulate'
import type { Day } from '@shared/model/day'
import { DEFAULT_SEED, parseSettings, type Reading } from '@shared/model/settings'
import { mean } from '@shared/statistics'
import { money } from '@shared/wording/figures'
import { hasReference, referencePath } from '../support/reference'
import { BENCHMARK_DAYS, RECORDS } from './support/replay-days'

const [LEAST_GAIN, MOST_SECONDS, MOST_RATIO, MOST_MEGABYTES] = [1.5, 120, 1.25, 1024]
/** The lowest costs that were published in the challenge's qualification round. */
const PUBLISHED: Record<string, number | null> = {
  ...{ A01: 28_155.6, A02: 116_431.7, A03: 131_694.6, A04: 108_081.9, A05: 3_717_376.35 },
  ...{ B01: null, B05: null }
}
/** The carriers that are not one fleet. */
const AIRCRAFT: Record<string, string> = {
  [RECORDS.DL2015]: 'bts_b43_2014.csv.gz',
  [RECORDS.US2006]: 'expo_plane-data.csv.gz'
}

const full = process.argv.includes('--full')
const pattern = process.argv.find((arg) => arg.startsWith('--only='))?.slice('--only='.length)
const chosen = (name: string) => pattern === undefined || new RegExp(pattern).test(name)
const percent = (share: number) => `${(100 * share).toFixed(1)}%`
const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6

function judge(met: boolean, text: string): void {
  console.log(`${met ? 'met   ' : 'MISSED'}  ${text}`)
  if (!met) process.exitCode = 1
}

async function challenges(seconds: number): Promise<void> {
  const referee = (await import(pathToFileURL(referencePath('tools', 'roadef-referee.mjs')).href)) as {
    judge(instance: string, plan: string): { faults: string[]; cost: number }
  }
  const ratios: number[] = []
  for (const [name, published] of Object.entries(PUBLISHED).filter(([own]) => chosen(`${own} ${seconds} s`))) {
    const [folder, out] = [referencePath('data', 'roadef', name), mkdtempSync(join(tmpdir(), 'offblock-'))]
    const challenge = await readChallenge(folder)
    if (!challenge) throw new Error(`${folder} is no ROADEF instance`)
    const began = performance.now()
    const solution = await solveChallenge(challenge, { seed: DEFAULT_SEED, seconds })
    const taken = (performance.now() - began) / 1000
    for (const [file, text] of Object.entries(solutionFiles(solution))) writeFileSync(join(out, file), text)
    const { faults, cost } = referee.judge(folder, out)
    rmSync(out, { recursive: true })
    const megabytes = Math.round(process.resourceUsage().maxRSS / 1024)
    const against = published === null ? '' : `, against ${money(published)}`
    judge(
      faults.length === 0 && Math.abs(cost - solution.cost) < 1 && megabytes < MOST_MEGABYTES,
      `${name} is legal after ${taken.toFixed(1)} s and ${solution.work} trials, at ${money(cost)}${against}; ${megabytes} MB ${faults[0] ?? ''}`
    )
    if (published !== null) ratios.push(cost / published)
  }
  if (ratios.length === 0) return
  // A cancelled leg earns back its operating cost, so a plan can cost less than nothing. It counts as a hundredth.
  const geometric = Math.exp(mean(ratios.map((ratio) => Math.log(Math.max(ratio, 0.01)))))
  const worst = Math.max(...ratios)
  judge(
    geometric <= 1 && worst <= MOST_RATIO,
    `After ${seconds} s, of the published costs: ${geometric.toFixed(2)} (at most 1), at worst ${worst.toFixed(2)} (${MOST_RATIO})`
  )
}

async function replayed(days: Day[], date: string, reading: Reading, oneFleet: boolean) {
  const day = days.find((own) => own.date === date)
  if (!day) throw new Error(`The reference data has no ${date}`)
  const settings = parseSettings({ planning: { reading }, recovery: { oneFleet } }, 'the benchmark')
  const saving = async (recovery: boolean) => {
    const began = cpuSeconds()
    const run = setUpRun({ day, otherDays: days, settings, seed: DEFAULT_SEED })
    const { decisions, played, recovery: steps } = await runDay(run, { recovery })
    const share = 1 - costOfDay(simulate(played, decisions)).total / costOfDay(simulate(run, [])).total
    return { share, steps: steps.length, seconds: cpuSeconds() - began }
  }
  const [both, turns] = [await saving(true), await saving(false)]
  console.log(
    `        ${day.carrier} ${date}, ${reading}: turn actions ${percent(turns.share)}, with ${both.steps} steps of recovery ` +
      `${percent(both.share)}, in ${both.seconds.toFixed(0)} s (${turns.seconds.toFixed(0)} s without)`
  )
  return { oneFleet, both: both.share, turns: turns.share, seconds: both.seconds }
}

async function recordedDays(reading: Reading): Promise<void> {
  const wanted = BENCHMARK_DAYS.filter(
    ({ file, date }) => (full || file === RECORDS.AS2015) && chosen(`${file.slice(0, 2)} ${date} ${reading}`)
  )
  const rows: Awaited<ReturnType<typeof replayed>>[] = []
  for (const record of new Set(wanted.map(({ file }) => file))) {
    const aircraft = record in AIRCRAFT ? referencePath('data', 'aircraft', AIRCRAFT[record]) : undefined
    const { days } = await readDays(referencePath('data', 'bts', record), { aircraft })
    for (const { file, date } of wanted) if (file === record) rows.push(await replayed(days, date, reading, !aircraft))
  }
  const judged = rows.filter(({ oneFleet }) => oneFleet)
  if (judged.length === 0) return
  const gain = mean(judged.map(({ both }) => both)) / mean(judged.map(({ turns }) => turns))
  const said = `On AS and WN under the ${reading} reading, recovery saves ${gain.toFixed(2)} times what turn actions do`
  if (reading === 'cautious') return judge(gain > 1, `${said} (more than 1)`)
  judge(gain >= LEAST_GAIN, `${said} (at least ${LEAST_GAIN})`)
  const worse = judged.filter(({ both, turns }) => both < turns).length
  judge(worse === 0, `Of their days, those on which it saves less: ${worse}`)
  const slowest = Math.max(...rows.map(({ seconds }) => seconds))
  judge(slowest < MOST_SECONDS, `The slowest replay: ${slowest.toFixed(0)} s (under ${MOST_SECONDS})`)
}

if (hasReference) {
  for (const seconds of full ? [5, 60] : [5]) await challenges(seconds)
  await recordedDays('standard')
  if (full) await recordedDays('cautious')
} else console.log('recovery: skipped, as the reference data is absent.')
