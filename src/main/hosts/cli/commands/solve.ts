import type { Command } from 'commander'
import { certifiedShare } from '@shared/model/cost'
import { DEFAULT_POLICY, type SolveOptions } from '@shared/model/solution'
import type { RecoveryWindow } from '@shared/model/window'
import { holdOptimiser } from '../optimiser'
import { addSolverFlags, settingsFrom, type SolverFlags } from '../options'
import { formatTable, printResult } from '../output'
import { describePlan, printSolving } from '../solution-summary'

/** Tailwise is done before thorough compiling could pay, unless it passes one of these. Size is flights × scenarios. */
const BRIEF = { size: 150_000, reports: 8, seconds: 0.5 }

/** The settings' schema is slow to load, and is needed only for `--settings`. */
async function chosen(flags: SolverFlags): Promise<SolveOptions & { currency: string }> {
  if (flags.settings === undefined) return { policy: DEFAULT_POLICY, ...flags, currency: '' }
  const { DEFAULT_SETTINGS } = await import('@shared/model/settings')
  const { planning, currency } = await settingsFrom(flags, DEFAULT_SETTINGS)
  return { ...planning, timeLimit: planning.timeLimit ?? undefined, currency }
}

async function readWindow(path: string): Promise<RecoveryWindow> {
  const { readJsonFile } = await import('@main/import/json-file')
  const { isPlainWindow } = await import('@main/solver/plain-window')
  const { refuseFaults } = await import('@main/solver/window-faults')
  const value = await readJsonFile(path)
  if (isPlainWindow(value)) return refuseFaults(value, path)
  return (await import('@main/solver/window-schema')).parseWindow(value, path)
}

async function solveFile(path: string, flags: SolverFlags, command: Command): Promise<void> {
  const { policy, risk, mipSolver, timeLimit, currency } = await chosen(flags)
  const { solve } = await import('@main/solver/solve')
  const releaseOptimiser = holdOptimiser()
  const window = await readWindow(path)
  if (policy !== 'tailwise' || window.flights.length * window.scenarios > BRIEF.size) releaseOptimiser()
  let reports = 0
  const solution = await solve(window, {
    policy,
    risk,
    mipSolver,
    timeLimit,
    onProgress: (progress) => {
      if (++reports > BRIEF.reports || progress.seconds > BRIEF.seconds) releaseOptimiser()
      printSolving(progress)
    }
  })
  printResult(command, { ...solution, policy, certifiedShare: certifiedShare(solution) }, () => {
    const actions = Object.entries(solution.plan)
    const table = formatTable(actions, [
      { title: 'Flight', value: ([flight]) => flight },
      { title: 'Action', value: ([, action]) => action }
    ])
    return `${actions.length > 0 ? table : 'The plan takes no action.'}\n\n${describePlan(solution, currency)}`
  })
}

export function addSolve(program: Command): void {
  addSolverFlags(program.command('solve'))
    .description('solve one window file')
    .argument('<WINDOW>', 'a recovery-window/1 file, plain or gzipped')
    .action(solveFile)
}
