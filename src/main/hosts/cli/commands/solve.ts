import type { Command } from 'commander'
import { certifiedShare } from '@shared/model/cost'
import { addSolverFlags, settingsFrom, type SolverFlags } from '../options'
import { formatTable, printResult } from '../output'
import { describePlan, printSolving } from '../plan-summary'

async function solveFile(path: string, flags: SolverFlags, command: Command): Promise<void> {
  const { readJsonFile } = await import('@main/import/json-file')
  const { parseWindow } = await import('@main/solver/window-schema')
  const { solve } = await import('@main/solver/solve')
  const { DEFAULT_SETTINGS } = await import('@shared/model/settings')
  const { planning, currency } = await settingsFrom(flags, DEFAULT_SETTINGS)
  const { policy, risk, mipSolver, timeLimit } = planning

  const window = parseWindow(await readJsonFile(path), path)
  const solution = await solve(window, {
    policy,
    risk,
    mipSolver,
    timeLimit: timeLimit ?? undefined,
    onProgress: printSolving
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
