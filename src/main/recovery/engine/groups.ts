import { groupBy } from '@shared/group-by'
import { NONE, type RoutingPlan } from './problem'

/** The groups of aircraft that hand legs to one another. */
export function groupsOf({ rotations }: Pick<RoutingPlan, 'rotations'>): number[][] {
  const leaders = rotations.map((_, aircraft) => aircraft)
  const leaderOf = (aircraft: number): number =>
    leaders[aircraft] === aircraft ? aircraft : leaderOf(leaders[aircraft])
  for (const { leg, aircraft } of rotations.flat())
    if (leg.line !== NONE) leaders[leaderOf(leg.line)] = leaderOf(aircraft)
  return [...groupBy(leaders.keys(), leaderOf).values()]
}
