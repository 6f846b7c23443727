import { highs } from '@main/solver/exact/highs'
import { add, constant, Program, term } from '@main/solver/exact/program'
import { groupBy } from '@shared/group-by'
import { groupsOf } from './groups'
import { NONE, type RoutingLeg, type RoutingPlan } from './problem'
import type { Rotation, Trials } from './trials'

/** What one group of aircraft flies in some plan, and what that saves by itself. */
export interface Part {
  rotations: Rotation[]
  saving: number
}

/** Far more than a choice among some thousands of parts takes. */
const MOST_SECONDS = 5

const keyOf = (legs: readonly RoutingLeg[]): string =>
  legs.map(({ index, to }) => (index === NONE ? `>${to}` : index)).join()

function partsOf(trials: Trials, plans: readonly RoutingPlan[]): Part[] {
  const asItIs = trials.rotations.flown.map((own) => keyOf(own.map(({ leg }) => leg)))
  const parts = new Map<string, Part>()
  for (const plan of plans)
    for (const group of groupsOf(plan)) {
      const rotations = group.map((aircraft) => ({ aircraft, legs: plan.rotations[aircraft].map(({ leg }) => leg) }))
      if (rotations.every(({ aircraft, legs }) => keyOf(legs) === asItIs[aircraft])) continue
      const key = rotations.map(({ aircraft, legs }) => `${aircraft}:${keyOf(legs)}`).join(' ')
      if (!parts.has(key)) parts.set(key, { rotations, saving: trials.savingOf(rotations) })
    }
  return [...parts.values()].filter(({ saving }) => saving > 0)
}

/** Those that share no aircraft and save most together. The best is first. */
export async function bestParts(all: readonly Part[]): Promise<Part[]> {
  const parts = all.toSorted((a, b) => b.saving - a.saving)
  const uses = parts.flatMap(({ rotations }, part) => rotations.map(({ aircraft }) => ({ aircraft, part })))
  const rivals = [...groupBy(uses, ({ aircraft }) => aircraft).values()].filter((own) => own.length > 1)
  if (rivals.length === 0) return parts
  const program = new Program()
  for (const { saving } of parts) add(program.objective, term(program.binary(false), -saving))
  for (const own of rivals) program.atMostZero(own.reduce((sum, { part }) => add(sum, term(part)), constant(-1)))
  const { values } = await highs(
    program,
    () => MOST_SECONDS,
    () => {}
  )
  return parts.filter((_, part) => (values?.[part] ?? 0) > 0.5)
}

/**
 * Each search is apt to settle on a poor answer to one trouble or another. This gives the rotations, which must be as
 * they were before any search, the best parts of them all.
 */
export async function combine(trials: Trials, plans: readonly RoutingPlan[]): Promise<void> {
  // Legs start out in their queues. Leaving those is no part's doing.
  trials.adopt(trials.rotations.flown.map((own, aircraft) => ({ aircraft, legs: own.map(({ leg }) => leg) })))
  for (const { rotations } of await bestParts(partsOf(trials, plans)))
    if (trials.savingOf(rotations) > 0) trials.adopt(rotations)
}
