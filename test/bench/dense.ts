// Tailwise on small networks with many full connections, against HiGHS. --full takes twenty seeds of each kind in place
// of five. The method is in docs/benchmarks/solvers.md.
import { formatTable } from '@main/hosts/cli/output'
import { solve } from '@main/solver/solve'
import { certifiedShare } from '@shared/model/cost'
import { network } from '../main/solver/windows'

/** Neither the tests nor the tuning used these. */
const SEEDS = Array.from({ length: process.argv.includes('--full') ? 20 : 5 }, (_, i) => 901 + i)
const TARGET = { ofProved: 0.995, certified: 0.98, seconds: 2 }
const NO_SLACK = [0]

interface Kind {
  aircraft: number
  legs: number
  scenarios: number
  buffers?: number[]
  /** Whether HiGHS proves its optimum in seconds. */
  provable?: boolean
}

const KINDS: Kind[] = [
  { aircraft: 8, legs: 4, scenarios: 2, provable: true },
  { aircraft: 10, legs: 4, scenarios: 2, provable: true },
  { aircraft: 9, legs: 4, scenarios: 10 },
  { aircraft: 9, legs: 6, scenarios: 10 },
  { aircraft: 14, legs: 4, scenarios: 10 },
  { aircraft: 20, legs: 4, scenarios: 10 },
  { aircraft: 20, legs: 4, scenarios: 40 },
  { aircraft: 20, legs: 6, scenarios: 10 },
  { aircraft: 20, legs: 4, scenarios: 10, buffers: NO_SLACK },
  { aircraft: 20, legs: 6, scenarios: 10, buffers: NO_SLACK },
  { aircraft: 20, legs: 15, scenarios: 10, buffers: NO_SLACK }
]

function processorSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

async function measure({ aircraft, legs, scenarios, buffers, provable }: Kind, seed: number) {
  const window = network(seed, aircraft, scenarios, legs, buffers)
  const began = processorSeconds()
  const solution = await solve(window, { policy: 'tailwise' })
  const seconds = processorSeconds() - began
  const saving = solution.noopCost - solution.cost
  const exact = provable ? await solve(window, { policy: 'ip', timeLimit: 60 }) : null
  if (exact && solution.bound! > exact.cost + 1e-6) throw new Error(`Seed ${seed}: the bound passes a plan's cost`)
  if (exact && exact.bound !== exact.cost) throw new Error(`Seed ${seed}: HiGHS did not prove its plan`)
  const ofProved = exact ? saving / (exact.noopCost - exact.cost) : Infinity
  return { saving, ofProved, certified: certifiedShare(solution)!, seconds }
}

async function summarise(kind: Kind) {
  const runs = []
  for (const seed of SEEDS) runs.push(await measure(kind, seed))
  const ofProved = Math.min(...runs.map((run) => run.ofProved))
  const certified = Math.min(...runs.map((run) => run.certified))
  const seconds = Math.max(...runs.map((run) => run.seconds))
  return {
    name: `${kind.aircraft} aircraft, ${kind.legs} legs, ${kind.scenarios} scenarios${kind.buffers ? ', no slack' : ''}`,
    saving: runs.reduce((sum, run) => sum + run.saving, 0) / runs.length,
    meanCertified: runs.reduce((sum, run) => sum + run.certified, 0) / runs.length,
    ofProved,
    certified,
    seconds,
    met: ofProved >= TARGET.ofProved && certified >= TARGET.certified && seconds <= TARGET.seconds
  }
}

const rows = []
for (const kind of KINDS) rows.push(await summarise(kind))

const percent = (share: number) => (Number.isFinite(share) ? `${(100 * share).toFixed(2)}%` : null)
console.log(
  formatTable(rows, [
    { title: `${SEEDS.length} networks of`, value: (row) => row.name },
    { title: 'Mean saving', value: (row) => Math.round(row.saving).toLocaleString('en-GB'), align: 'right' },
    { title: 'Of proved, least', value: (row) => percent(row.ofProved), align: 'right' },
    { title: 'Certified, mean', value: (row) => percent(row.meanCertified), align: 'right' },
    { title: 'Least', value: (row) => percent(row.certified), align: 'right' },
    { title: 'Slowest', value: (row) => `${row.seconds.toFixed(2)} s`, align: 'right' },
    { title: 'Target', value: (row) => (row.met ? 'met' : 'MISSED') }
  ])
)
if (rows.some(({ met }) => !met)) process.exitCode = 1
