import { existsSync } from 'node:fs'
import { InvalidArgumentError, Option, type Command } from 'commander'
import type { Settings } from '@shared/model/settings'
import { POLICIES } from '@shared/model/solution'
import { parseInstant, type Instant } from '@shared/model/time'
import { printNotice } from './output'

type Planning = Settings['planning']

export interface SolverFlags extends Partial<Pick<Planning, 'policy' | 'risk' | 'mipSolver'>> {
  timeLimit?: number
  seed?: number
  settings?: string
}

export interface PlanningFlags extends SolverFlags, Partial<Pick<Planning, 'step' | 'forecast' | 'reading'>> {
  scenarios?: number
  recovery?: boolean
  oneFleet?: boolean
}

function numberWhere(fits: (value: number) => boolean, must: string): (text: string) => number {
  return (text) => {
    if (text.trim() === '' || !fits(Number(text))) throw new InvalidArgumentError(`It must be ${must}.`)
    return Number(text)
  }
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return numberWhere((n) => Number.isInteger(n) && n >= least && n <= most, `a whole number from ${least} to ${most}`)
}

export function instantFlag(text: string): Instant {
  const instant = parseInstant(text)
  if (instant === null) throw new InvalidArgumentError('It must be an instant such as 2015-01-02T16:00Z.')
  return instant
}

export const secondsFlag = numberWhere((n) => n > 0 && n <= 1e6, 'a number of seconds above 0')

export function addSolverFlags(command: Command): Command {
  return addRunFlags(command)
    .addOption(new Option('--policy <NAME>', 'how actions are chosen (default: tailwise)').choices(POLICIES))
    .option('--time-limit <SECONDS>', 'the longest that one plan may take (default: 1200 for cp and ip)', secondsFlag)
    .option(
      '--risk <SHARE>',
      'from 0, the mean cost, to 1, the cost of the worst tenth of scenarios',
      numberWhere((n) => n >= 0 && n <= 1, 'from 0 to 1')
    )
    .addOption(new Option('--mip-solver <NAME>', 'what ip runs on (default: highs)').choices(['highs', 'scip']))
}

export function addRunFlags(command: Command): Command {
  return command
    .option('--seed <N>', 'fixes every random draw (default: 1)', numberWhere(Number.isSafeInteger, 'a whole number'))
    .option('--settings <FILE>', 'a settings file, or "paper" for the built-in profile')
}

export function addPlanningFlags(command: Command): Command {
  return addForecastFlag(addSolverFlags(command))
    .option('--scenarios <N>', 'how many scenarios to plan on', wholeNumber(1, 1000))
    .option('--step <MINUTES>', 'the time between plans', wholeNumber(1, 2880))
    .addOption(
      new Option('--reading <NAME>', "what a record is taken to hide of a delay's cause (default: standard)").choices([
        'favourable',
        'standard',
        'cautious'
      ])
    )
}

export const ONE_FLEET_FLAG = ['--one-fleet', "aircraft of unknown type can fly one another's legs"] as const

export function addRecoveryFlags(command: Command): Command {
  return command.option('--recovery', 'also swap, cancel, retime, ferry and rebook').option(...ONE_FLEET_FLAG)
}

export function addForecastFlag(command: Command): Command {
  return command.addOption(
    new Option('--forecast <NAME>', "from the file's earlier dates, or the paper's noise").choices(['history', 'paper'])
  )
}

/** The flags lie over `--settings`, or over `fallback` where there is none. */
export async function settingsFrom(flags: PlanningFlags, fallback: Settings): Promise<Settings> {
  const settings = flags.settings === undefined ? fallback : await namedSettings(flags.settings, flags)
  const { policy, timeLimit, risk, mipSolver, scenarios, step, forecast, reading } = flags
  const given = Object.entries({ policy, timeLimit, risk, mipSolver, scenarios, step, forecast, reading })
  return {
    ...settings,
    recovery: {
      ...settings.recovery,
      automatic: flags.recovery ?? settings.recovery.automatic,
      oneFleet: flags.oneFleet ?? settings.recovery.oneFleet
    },
    planning: { ...settings.planning, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) }
  }
}

async function namedSettings(name: string, { reading }: PlanningFlags): Promise<Settings> {
  if (name.toLowerCase() === 'paper' && !existsSync(name))
    return (await import('@shared/model/settings')).PAPER_SETTINGS
  return (await import('@main/import/settings-file')).readSettingsFile(name, reading ? undefined : printNotice)
}
