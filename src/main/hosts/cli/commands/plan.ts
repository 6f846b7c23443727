import type { Command } from 'commander'
import type { Advice, Recommendation } from '@shared/model/advice'
import { certifiedShare } from '@shared/model/cost'
import { strandedAmong, type DisplacedParty } from '@shared/model/displaced'
import { flightName } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { toIso, utcClock, type Instant } from '@shared/model/time'
import { counted, money } from '@shared/wording/figures'
import {
  MESSAGES_FLAG,
  REPORTS_FLAG,
  runFrom,
  sourcesFrom,
  withMessages,
  writeWindow,
  type DayFlags
} from '../day-sources'
import { addImportFlags } from '../import-flags'
import { addPlanningFlags, addRecoveryFlags, instantFlag } from '../options'
import { formatTable, printNotice, printResult } from '../output'
import { describeBasis, describeDisplaced } from '../plan-summary'
import { describePlan, printSolving } from '../solution-summary'
import { describeSteps, noteUnknownTypes, stepLine } from '../recovery-summary'

function documentOf({
  clock,
  recommendations,
  belowThreshold,
  saving,
  greedy: _,
  withdrawn: __,
  ...advice
}: Advice): object {
  const listed = ({ was: _was, decideBy, ...rest }: Recommendation): object => ({ ...rest, decideBy: toIso(decideBy) })
  return {
    at: toIso(clock),
    ...advice,
    certifiedShare: certifiedShare(advice),
    expectedSaving: saving,
    recommendations: recommendations.map(listed),
    belowThreshold: belowThreshold.map(listed)
  }
}

function flightLine({ id, tail, phase, estimatedOut, estimatedIn, divertedTo }: KnownFlight): object {
  return { id, tail, status: phase, estimatedOut: toIso(estimatedOut), estimatedIn: toIso(estimatedIn), divertedTo }
}

function describeDisruption(flights: readonly KnownFlight[], displaced: readonly DisplacedParty[]): string[] {
  const uncovered = flights.filter(({ phase }) => phase === 'uncovered').map(({ id }) => flightName(id))
  const lines = describeDisplaced(displaced)
  return uncovered.length > 0 ? [`No aircraft for ${uncovered.join(', ')}.`, ...lines] : lines
}

function forPeople(advice: Advice, trouble: string[], currency: string): string {
  const table = formatTable(advice.recommendations, [
    { title: 'Decide by', value: (row) => utcClock(row.decideBy) },
    { title: 'Flight', value: (row) => row.flight },
    { title: 'Action', value: (row) => row.action },
    { title: 'Saves', value: (row) => money(row.saving), align: 'right' },
    { title: 'Pays', value: (row) => `${Math.round(100 * row.chance)}%`, align: 'right' },
    { title: 'Why', value: (row) => (row.rule === null ? row.reason : `${row.rule}: ${row.reason}`) }
  ])
  return [
    advice.recommendations.length > 0 ? table : 'There is nothing to recommend.',
    '',
    `${counted(advice.recommendations.length, 'recommendation')} at ${toIso(advice.clock)}, and ${advice.belowThreshold.length} more below the threshold.`,
    ...trouble,
    describePlan(advice, currency),
    `On fresh scenarios, as in the table, it saves ${money(advice.saving, currency)}.`,
    describeBasis(advice.basis)
  ].join('\n')
}

async function plan(path: string, flags: DayFlags & { at: Instant }, command: Command): Promise<void> {
  const { advise } = await import('@main/advice/advise')
  const { displacedIn } = await import('@main/operation/displaced')
  const { observe } = await import('@main/simulator/observe')
  const { DEFAULT_SETTINGS } = await import('@shared/model/settings')
  const sources = await sourcesFrom(path, flags, DEFAULT_SETTINGS, flags.at)
  const reported = await runFrom({ ...sources, worked: { from: flags.at, until: flags.at } }, flags)
  const run = await withMessages(reported, flags.messages, flags.at)
  const outlook = observe(run, [], flags.at)
  const { afterSteps, obstaclesIn } = await import('@main/recovery/choices')
  const { recoverySteps } = await import('@main/recovery/recover')
  const steps = sources.settings.recovery.automatic ? await recoverySteps(run, outlook) : null
  const recovered = afterSteps(outlook, steps ?? [])
  const obstacles = steps ? obstaclesIn(recovered) : []
  if (steps) noteUnknownTypes(run.operation)
  const { advice, window } = await advise(run, recovered, { onProgress: printSolving })
  if (window.flights.every(({ fixed }) => fixed !== null))
    printNotice(`No flight of ${sources.day.date} can still be acted on within the horizon of ${toIso(flags.at)}.`)
  await writeWindow(flags.windowOut, window)
  const { carrier, date } = sources.day
  const displaced = displacedIn(outlook)
  const document = {
    carrier,
    date,
    ...documentOf(advice),
    flights: outlook.flights.map(flightLine),
    strandedPassengers: strandedAmong(displaced),
    displaced,
    ...(steps && { recovery: steps.map(stepLine), obstacles })
  }
  const trouble = [...describeDisruption(recovered.flights, displacedIn(recovered)), ...obstacles]
  printResult(command, document, () =>
    [...(steps ? describeSteps(steps) : []), forPeople(advice, trouble, sources.settings.currency)].join('\n')
  )
}

export function addPlan(program: Command): void {
  const command = program
    .command('plan')
    .description('recommend actions from what was known at an instant')
    .argument('<FILE>', 'flights, in any format that inspect reads')
    .requiredOption('--at <INSTANT>', 'the clock, such as 2015-01-02T16:00Z', instantFlag)
    .option(...REPORTS_FLAG)
    .option(...MESSAGES_FLAG)
    .option('--window-out <FILE>', 'also write the window that was solved')
  addImportFlags(addRecoveryFlags(addPlanningFlags(command))).action(plan)
}
