import { join } from 'node:path'
import type { Command } from 'commander'
import type { RunSources } from '@main/planner/run'
import type { SearchOptions } from '@main/recovery/engine/effort'
import type { Challenge } from '@main/recovery/roadef/challenge'
import { InputError } from '@shared/model/input-error'
import { isToLeave } from '@shared/model/known'
import { toIso, type Instant } from '@shared/model/time'
import { sum } from '@shared/statistics'
import { counted, money } from '@shared/wording/figures'
import { MESSAGES_FLAG, REPORTS_FLAG, runFrom, sourcesFrom, withMessages, type DayFlags } from '../day-sources'
import { addImportFlags } from '../import-flags'
import { interruptible } from '../interrupt'
import { addForecastFlag, addRunFlags, instantFlag, ONE_FLEET_FLAG, secondsFlag, wholeNumber } from '../options'
import { printNotice, printProgress, printResult } from '../output'
import { describeBasis } from '../plan-summary'
import { describePlans, describeSteps, noteUnknownTypes, stepLine } from '../recovery-summary'

interface RecoverFlags extends DayFlags {
  at?: Instant
  out: string
  work?: number
}

const CHALLENGE_SECONDS = 60
/** Of the time limit, what is kept back to price the plan and write it. */
const FINISHING_SHARE = 0.03

const secondsSoFar = (): number => performance.now() / 1000

/** The time limit counts from the start of the command. Ctrl-C ends the search, and its best plan is written. */
function searched<Result>(
  flags: RecoverFlags,
  limit: number | undefined,
  work: (options: Omit<SearchOptions, 'seed'>) => Promise<Result>
): Promise<Result> {
  return interruptible((signal) =>
    work({
      signal,
      work: flags.work,
      seconds: limit && Math.max(limit * (1 - FINISHING_SHARE) - secondsSoFar(), limit / 10),
      onProgress: ({ done, cost }) => printProgress('Recovering', { done, total: 1, message: `best ${money(cost)}` })
    })
  )
}

async function write(folder: string, files: Record<string, string>): Promise<string[]> {
  const { writeAtomic } = await import('@main/disk/write-atomic')
  for (const [name, text] of Object.entries(files)) await writeAtomic(join(folder, name), text)
  return Object.keys(files).map((name) => join(folder, name))
}

async function recoverChallenge(
  challenge: Challenge,
  path: string,
  flags: RecoverFlags,
  command: Command
): Promise<void> {
  const { solveChallenge } = await import('@main/recovery/roadef/solve-challenge')
  const { solutionFiles, statusOf } = await import('@main/report/roadef-solution')
  const { DEFAULT_SEED } = await import('@shared/model/settings')
  const unused = (['at', 'reports', 'messages', 'settings', 'aircraft'] as const).filter(
    (flag) => flags[flag] !== undefined
  )
  if (unused.length > 0)
    printNotice(
      `Not used, as a ROADEF instance has its own window, disruption, rules and costs: --${unused.join(', --')}.`
    )
  const limit = flags.timeLimit ?? (flags.work === undefined ? CHALLENGE_SECONDS : undefined)
  const seed = flags.seed ?? DEFAULT_SEED
  const solution = await searched(flags, limit, (options) => solveChallenge(challenge, { ...options, seed }))
  const { cost, work, legs, trips, obstacles } = solution
  if (obstacles.length > 0) throw new InputError([`${path}: no legal plan was found.`, ...obstacles].join('\n'))

  const files = await write(flags.out, solutionFiles(solution))
  const [cancellations, swapped, added] = ['cancelled', 'swapped', 'new'].map(
    (status) => legs.filter((leg) => statusOf(leg) === status).length
  )
  const strandedPassengers = sum(trips.map(({ arrives, passengers }) => (arrives ? 0 : passengers)))
  const figures = { cancellations, swappedLegs: swapped, newLegs: added, strandedPassengers }
  printResult(command, { cost, seconds: secondsSoFar(), work, ...figures, files }, () =>
    [
      `The plan costs ${money(cost)} under the instance's own rules, after ${counted(work, 'trial')}.`,
      `It cancels ${counted(cancellations, 'leg')}, gives ${swapped} to other aircraft and adds ${added}. ` +
        `Passengers who do not arrive: ${strandedPassengers.toLocaleString('en-US')}.`,
      `Wrote ${files.join(', ')}.`
    ].join('\n')
  )
}

/** When the last of the news came in or, with none, before the first flight. */
async function usualClock(sources: RunSources, flags: RecoverFlags): Promise<Instant> {
  const { setUpRun } = await import('@main/planner/run')
  const { firstClock } = await import('@main/operation/timetable')
  const { readReportsFile } = await import('@main/import/reports-file')
  if (flags.messages !== undefined) throw new InputError('--messages needs --at, the instant at which they are pasted.')
  const reports = flags.reports === undefined ? setUpRun(sources).reports : await readReportsFile(flags.reports)
  const clock = reports.reduce(
    (last, { at }) => Math.max(last, at),
    reports.at(0)?.at ?? firstClock(sources.day, sources.settings)
  )
  printNotice(`Recovering from ${toIso(clock)}; --at chooses another instant.`)
  return clock
}

async function recoverDay(path: string, flags: RecoverFlags, command: Command): Promise<void> {
  const { afterSteps, recoveryChoices } = await import('@main/recovery/choices')
  const { recoveryFiles } = await import('@main/report/recovery-tables')
  const { observe } = await import('@main/simulator/observe')
  const { DEFAULT_SETTINGS } = await import('@shared/model/settings')
  const sources = await sourcesFrom(path, flags, DEFAULT_SETTINGS, flags.at)
  const clock = flags.at ?? (await usualClock(sources, flags))
  const reported = await runFrom({ ...sources, worked: { from: clock, until: clock } }, flags)
  const run = await withMessages(reported, flags.messages, clock)
  noteUnknownTypes(run.operation)
  const outlook = observe(run, [], clock)
  const { date } = sources.day
  if (!outlook.flights.some(isToLeave))
    printNotice(`No flight of ${date} is still to leave at ${toIso(clock)}. Give an earlier --at.`)
  const { nothing, plans, obstacles } = await searched(flags, flags.timeLimit, (options) =>
    recoveryChoices(run, outlook, options, 1)
  )
  const plan = plans.at(0) ?? nothing
  const files = await write(flags.out, recoveryFiles(outlook, afterSteps(outlook, plan.steps), plan))
  const { cost, cancellations, strandedPassengers, normalAt, steps } = plan
  const document = {
    ...{ carrier: sources.day.carrier, date, at: toIso(clock) },
    ...{ cost, noopCost: nothing.cost, seconds: secondsSoFar(), cancellations, strandedPassengers },
    normalAt: normalAt === null ? null : toIso(normalAt),
    ...{ recovery: steps.map(stepLine), obstacles, basis: run.basis, files }
  }
  printResult(command, document, () =>
    [
      ...describeSteps(steps),
      describePlans([nothing, ...plans.map((each) => ({ ...each, name: 'This plan' }))]),
      '',
      ...obstacles,
      describeBasis(run.basis),
      `Wrote ${files.join(', ')}.`
    ].join('\n')
  )
}

async function recover(path: string, flags: RecoverFlags, command: Command): Promise<void> {
  const { readChallenge } = await import('@main/import/roadef/read-challenge')
  const { makeFolder } = await import('@main/disk/make-folder')
  const challenge = await readChallenge(path)
  makeFolder(flags.out)
  return challenge ? recoverChallenge(challenge, path, flags, command) : recoverDay(path, flags, command)
}

export function addRecover(program: Command): void {
  const command = program
    .command('recover')
    .description('make one recovery plan for a disruption, and write it as tables')
    .argument('<FILE>', 'flights, in any format that inspect reads, or a ROADEF instance')
    .requiredOption('--out <DIR>', 'where the tables go')
    .option('--at <INSTANT>', 'the clock (default: that of the last report)', instantFlag)
    .option(
      '--time-limit <SECONDS>',
      `how long to take (default for a ROADEF instance: ${CHALLENGE_SECONDS})`,
      secondsFlag
    )
    .option('--work <TRIALS>', 'stop after so many trials, which gives the same plan every time', wholeNumber(1, 1e12))
    .option(...REPORTS_FLAG)
    .option(...MESSAGES_FLAG)
    .option(...ONE_FLEET_FLAG)
  addImportFlags(addForecastFlag(addRunFlags(command))).action(recover)
}
