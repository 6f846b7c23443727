import { displacedIn } from '@main/operation/displaced'
import type { Outlook } from '@main/operation/outlook'
import type { Planner } from '@main/planner/run'
import { strandedAmong } from '@shared/model/displaced'
import { flightName } from '@shared/model/flight'
import type { RecoveryChoices, RecoveryPlan, RecoveryStep } from '@shared/model/recovery'
import { utcClock, type Minutes } from '@shared/model/time'
import { sum } from '@shared/statistics'
import { linesOf } from './lines'
import { RoutingPricer } from './pricing'
import { recoverySteps, type Aim, type RecoveryOptions } from './recover'
import { flies, supposing } from './supposing'
import { missedVisits } from './visits'

const ON_TIME: Minutes = 15

const AIMS: Aim[] = [{}, { urgency: 3 }, { cancels: false }]
/** A search whose larger changes do not pay on fresh scenarios leaves their aircraft free for another. */
const ROUNDS = 3
/** The first has the whole of the trouble to deal with. */
const FIRST_TRIALS = 160_000
/** The plan with the fewest changes still brings this share of the cheapest one's saving. */
const MOST_OF_IT = 0.7

const aircraftIn = ({ steps }: RecoveryPlan): number => sum(steps.map(({ aircraft }) => aircraft.length))

/** What would make a dearer plan worth a look. Less is better. A name with a `promise` must beat doing nothing too. */
const MERITS: { name: string; measure: (plan: RecoveryPlan) => number; promise?: true }[] = [
  { name: 'Fewer cancellations', measure: ({ cancellations }) => cancellations },
  { name: 'Back to normal sooner', measure: ({ normalAt }) => normalAt ?? -1, promise: true },
  { name: 'Fewer changes', measure: aircraftIn },
  { name: 'Fewer stranded', measure: ({ strandedPassengers }) => strandedPassengers }
]

/** The outlook once all these steps are taken. */
export function afterSteps(outlook: Outlook, steps: readonly RecoveryStep[]): Outlook {
  return supposing(
    outlook,
    steps.flatMap(({ reports }) => reports)
  )
}

function planOf(name: string, steps: RecoveryStep[], view: Outlook, cost: number): RecoveryPlan {
  const ahead = view.flights.filter(({ actualOut }) => actualOut === null)
  const lost = ahead.filter((flight) => !flies(flight) && view.expected.get(flight.id)?.lostByReport)
  const late = ahead.filter((flight) => flies(flight) && flight.estimatedOut - flight.scheduledOut > ON_TIME)
  const last = [...lost, ...late].reduce((time, { estimatedOut }) => Math.max(time, estimatedOut), -Infinity)
  const displaced = displacedIn(view)
  return {
    name,
    steps,
    cost: Math.round(cost),
    cancellations: ahead.filter((flight) => !flies(flight) && !flight.carried).length,
    strandedPassengers: strandedAmong(displaced),
    normalAt: last < view.clock ? null : last,
    displaced
  }
}

/** Why legs are left with no aircraft, and which maintenance is missed. */
export function obstaclesIn(view: Outlook): string[] {
  const lines = linesOf(view)
  return lines.flatMap((line) => {
    const said = missedVisits(view, line).map(
      ({ airport, from }) => `Maintenance: ${line.name} will not be at ${airport} by ${utcClock(from)}.`
    )
    const uncovered = line.legs.find(({ phase }) => phase === 'uncovered')
    if (!uncovered) return said
    const there = lines.filter(
      ({ name, family, station, legs }) =>
        name !== line.name &&
        family === line.family &&
        (station === uncovered.origin || legs.some((leg) => flies(leg) && leg.destination === uncovered.origin))
    )
    const why =
      line.family === null
        ? `the type of ${line.name} is not known, so no other may take it`
        : there.length === 0
          ? `no other of its family comes to ${uncovered.origin}, and no ferry that is legal and pays was found`
          : `no swap that is legal and pays was found with the ${there.length} other aircraft of its family at ${uncovered.origin}, nor a ferry`
    return [...said, `${flightName(uncovered.id)} has no aircraft: ${why}.`]
  })
}

function largestOf(steps: readonly RecoveryStep[], pinned: readonly RecoveryStep[]): RecoveryStep[] {
  const kept = new Set([...pinned, ...steps.filter(({ needed }) => needed)])
  const savingOf = (some: Iterable<RecoveryStep>): number => sum([...some].map(({ saving }) => saving))
  const yieldOf = ({ saving, aircraft }: RecoveryStep): number => saving / aircraft.length
  for (const step of steps.toSorted((a, b) => yieldOf(b) - yieldOf(a)))
    if (savingOf(kept) < MOST_OF_IT * savingOf(steps)) kept.add(step)
  return steps.filter((step) => kept.has(step))
}

/** The cheapest, and those that beat it at something, each named for that. */
function shortlist(nothing: RecoveryPlan, [cheapest, ...rest]: RecoveryPlan[], most: number): RecoveryPlan[] {
  const chosen = [{ ...cheapest, name: 'Cheapest' }]
  for (const { name, measure, promise } of MERITS) {
    const [best] = rest.toSorted((a, b) => measure(a) - measure(b))
    const rivals = promise ? [...chosen, nothing] : chosen
    if (rest.length > 0 && rivals.every((plan) => measure(best) < measure(plan))) chosen.push({ ...best, name })
  }
  return chosen.slice(0, most).sort((a, b) => a.cost - b.cost)
}

/** Whole plans for the rest of the operation, beside doing nothing. The limits are shared among the `most` that are sought. */
export async function recoveryChoices(
  planner: Planner,
  outlook: Outlook,
  options: Omit<RecoveryOptions, 'dueBy' | 'withLater'> = {},
  most = AIMS.length
): Promise<RecoveryChoices> {
  const { pinned = [], seconds, work, signal, onProgress } = options
  const pricer = new RoutingPricer(planner, outlook)
  const nothing = planOf('Do nothing', [], outlook, pricer.costOfDoingNothing())
  const planWith = (steps: RecoveryStep[]): RecoveryPlan => {
    const after = afterSteps(outlook, steps)
    return planOf('', steps, after, nothing.cost - pricer.between(outlook, after).saving)
  }
  const rounds = (seconds ?? work) === undefined ? ROUNDS : 1
  const found: RecoveryPlan[] = []
  for (const [index, aim] of AIMS.slice(0, most).entries()) {
    if (index > 0 && signal?.aborted) break
    let steps = [...pinned]
    for (let round = 0, before = -1; round < rounds && steps.length > before; round++) {
      before = steps.length
      const own: RecoveryOptions = {
        until: Infinity,
        ...options,
        pinned: steps,
        seconds: seconds && seconds / most,
        work: work ? Math.ceil(work / most) : rounds > 1 && round === 0 ? FIRST_TRIALS : undefined,
        onProgress: ({ done, cost }) => onProgress?.({ cost, done: (index + (round + done) / rounds) / most })
      }
      steps = await recoverySteps(planner, outlook, own, aim)
    }
    if (steps.length > 0) found.push(planWith(steps.sort((a, b) => a.decideBy - b.decideBy)))
  }
  if (found.length === 0) return { nothing, plans: [], obstacles: obstaclesIn(outlook) }
  const byCost = (a: RecoveryPlan, b: RecoveryPlan): number => a.cost - b.cost
  const largest = largestOf(found.sort(byCost)[0].steps, pinned)
  if (most > 1 && largest.length > 0) found.push(planWith(largest))
  const plans = shortlist(nothing, found.sort(byCost), most)
  return { nothing, plans, obstacles: obstaclesIn(afterSteps(outlook, plans[0].steps)) }
}
