// One measurement, in a process of its own: takes a Trial as JSON and prints a Measurement.
import { solve } from '@main/solver/solve'
import { certifiedShare } from '@shared/model/cost'
import type { SolveOptions } from '@shared/model/solution'
import { bestKnownCost, readWindow } from '../../main/solver/reference-windows'
import { copies, overridden, withAllRules } from './solver-windows'

export interface Trial extends SolveOptions {
  window: string
  variant?: 'ten copies' | 'all rules' | 'override, anew' | 'override, from the plan'
  /** Runs after the first, which are timed with the code already compiled. */
  repeats: number
  /** Time the main thread's CPU, not the wall clock. */
  cpu: boolean
}

export interface Timing {
  seconds: number
  /** Until the plan first had 99% of the best known saving, or null if it never did. */
  to99: number | null
}

export interface Measurement {
  saving: number
  /** Of the best known saving, which only the window as it comes has. */
  share: number | null
  certified: number | null
  first: Timing
  /** The median of the repeats. */
  warm: Timing | null
  megabytes: number
}

const { window: name, variant, repeats, cpu, ...options }: Trial = JSON.parse(process.argv[2])

function now() {
  if (!cpu) return performance.now() / 1000
  process.cpuUsage() // Brings the thread's count up to date.
  const { user, system } = process.threadCpuUsage()
  return (user + system) / 1e6
}

let window = readWindow(name)
if (variant === 'ten copies') window = JSON.parse(JSON.stringify(copies(window, 10))) // As a file would give it.
if (variant === 'all rules') window = withAllRules(window)
if (variant?.startsWith('override')) {
  const { plan } = await solve(window, options)
  window = overridden(window, plan)
  if (variant === 'override, from the plan') options.start = plan
}

async function run() {
  const steps: { seconds: number; cost: number }[] = []
  const began = now()
  const solution = await solve(window, {
    ...options,
    onProgress: ({ cost }) => steps.push({ seconds: now() - began, cost })
  })
  const seconds = now() - began
  const shareAt = (cost: number) =>
    variant ? null : (solution.noopCost - cost) / (solution.noopCost - bestKnownCost(name))
  const to99 = steps.find(({ cost }) => (shareAt(cost) ?? 0) >= 0.99)?.seconds ?? null
  return { solution, share: shareAt(solution.cost), timing: { seconds, to99 } }
}

const { solution, share, timing } = await run()
const megabytes = process.resourceUsage().maxRSS / 1024
const timings: Timing[] = []
for (let i = 0; i < repeats; i++) timings.push((await run()).timing)

const measurement: Measurement = {
  saving: solution.noopCost - solution.cost,
  share,
  certified: certifiedShare(solution),
  first: timing,
  warm: timings.sort((a, b) => a.seconds - b.seconds).at(repeats >> 1) ?? null,
  megabytes
}
console.log(JSON.stringify(measurement))
