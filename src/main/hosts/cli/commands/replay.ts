import { Option, type Command } from 'commander'
import type { Replay } from '@main/planner/replay'
import type { Cost } from '@shared/model/cost'
import { hasRecord } from '@shared/model/day'
import { strandedAmong } from '@shared/model/displaced'
import { toIso } from '@shared/model/time'
import { counted, money } from '@shared/wording/figures'
import { REPORTS_FLAG, runFrom, sourcesFrom, writeWindow, type DayFlags } from '../day-sources'
import { addImportFlags } from '../import-flags'
import { addPlanningFlags, addRecoveryFlags, settingsFrom } from '../options'
import { formatTable, printNotice, printProgress, printResult } from '../output'
import { describeBasis, describeDisplaced } from '../plan-summary'
import { percentOf } from '../solution-summary'
import { describeTaken, noteUnknownTypes, stepLine } from '../recovery-summary'

function flightLine({ leg, status, out, in: arrival }: Replay['movements'][number]): object {
  const { id, tail, origin, destination, scheduledOut, scheduledIn } = leg
  const flew = status !== 'cancelled' && status !== 'uncovered'
  return {
    id,
    tail,
    origin,
    destination,
    status: !flew ? 'cancelled' : status === 'diverted' ? status : 'arrived',
    noAircraft: status === 'uncovered' || undefined,
    scheduledOut: toIso(scheduledOut),
    scheduledIn: toIso(scheduledIn),
    out: flew ? toIso(out) : null,
    in: flew && status !== 'diverted' ? toIso(arrival) : null
  }
}

function documentOf(replay: Replay): object {
  const { plan, cost, noopCost, hindsight, decisions, lapsed, basis } = replay
  const possible = noopCost.total - hindsight.cost.total
  return {
    plan,
    cost: cost.total,
    noopCost: noopCost.total,
    hindsightCost: hindsight.cost.total,
    hindsightBound: hindsight.bound,
    saving: noopCost.total - cost.total,
    share: possible > 0 ? (noopCost.total - cost.total) / possible : null,
    costs: { policy: cost, noop: noopCost, hindsight: hindsight.cost },
    decisions: decisions.map((decision) => ({ ...decision, decidedAt: toIso(decision.decidedAt) })),
    lapsed,
    flights: replay.movements.map(flightLine),
    strandedPassengers: strandedAmong(replay.displaced),
    basis
  }
}

function forPeople(
  { cost, noopCost, hindsight, decisions, recovery, lapsed, displaced, basis }: Replay,
  policy: string,
  currency: string
): string {
  const kinds: [string, keyof Cost][] = [
    ['Delay', 'delay'],
    ['Missed connections', 'missed'],
    ['Limits passed', 'limits'],
    ['Cancellations', 'cancellations'],
    ['Actions', 'actions'],
    ['Total', 'total']
  ]
  const table = formatTable(
    kinds.filter(([, kind]) => (kind !== 'limits' && kind !== 'cancellations') || noopCost[kind] + cost[kind] > 0),
    [
      { title: '', value: ([name]) => name },
      { title: 'Doing nothing', value: ([, kind]) => money(noopCost[kind]), align: 'right' },
      { title: policy, value: ([, kind]) => money(cost[kind]), align: 'right' },
      { title: 'Saved', value: ([, kind]) => money(noopCost[kind] - cost[kind]), align: 'right' },
      { title: 'Hindsight saves', value: ([, kind]) => money(noopCost[kind] - hindsight.cost[kind]), align: 'right' }
    ]
  )
  const saving = noopCost.total - cost.total
  return [
    table,
    '',
    `${policy} saves ${money(saving, currency)} (${percentOf(saving, noopCost.total)}): ` +
      `${percentOf(saving, noopCost.total - hindsight.cost.total)} of what the best plan in hindsight would have saved.`,
    `It ordered ${counted(decisions.length, 'action')}, of which ${lapsed.length} lapsed. ` +
      `${counted(cost.missedPassengers, 'passenger')} missed a connection, against ${noopCost.missedPassengers.toLocaleString('en-US')}.`,
    ...describeTaken(recovery),
    ...describeDisplaced(displaced),
    describeBasis(basis)
  ].join('\n')
}

async function replay(
  path: string,
  flags: DayFlags & { truth?: 'recorded' | 'paper' },
  command: Command
): Promise<void> {
  const { replayDay } = await import('@main/planner/replay')
  const { DEFAULT_SETTINGS, PAPER_SETTINGS } = await import('@shared/model/settings')
  const sources = await sourcesFrom(path, flags, DEFAULT_SETTINGS)
  const truth = flags.truth ?? (hasRecord(sources.day) ? 'recorded' : 'paper')
  if (truth !== (flags.truth ?? 'recorded'))
    printNotice("The day has no actual times, so it runs under the paper's noise.")
  if (truth === 'paper') sources.settings = await settingsFrom(flags, PAPER_SETTINGS)

  const run = await runFrom({ ...sources, truth }, flags)
  const { automatic } = sources.settings.recovery
  if (automatic) noteUnknownTypes(run.operation)
  const result = await replayDay(run, {
    onProgress: (done) => printProgress('Replaying', { done, total: 1 })
  })
  await writeWindow(flags.windowOut, result.window)
  const { carrier, date } = sources.day
  const { planning, currency } = sources.settings
  const document = {
    carrier,
    date,
    truth,
    policy: planning.policy,
    reading: planning.reading,
    ...documentOf(result),
    ...(automatic && { recovery: result.recovery.map(stepLine) })
  }
  printResult(command, document, () => forPeople(result, planning.policy, currency))
}

export function addReplay(program: Command): void {
  const command = program
    .command('replay')
    .description('run a whole day under a policy')
    .argument('<FILE>', 'flights, in any format that inspect reads')
    .addOption(
      new Option('--truth <SOURCE>', 'what really happens (default: the record, where there is one)').choices([
        'recorded',
        'paper'
      ])
    )
    .option(...REPORTS_FLAG)
    .option('--window-out <FILE>', 'also write the day as a window of one scenario')
  addImportFlags(addRecoveryFlags(addPlanningFlags(command))).action(replay)
}
