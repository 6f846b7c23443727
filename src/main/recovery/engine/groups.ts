import { groupBy } from '@shared/group-by'
import { NONE, type RoutingPlan, type RoutingProblem } from './problem'

/** The groups of aircraft that hand legs to one another. */
export function groupsOf({ rotations }: Pick<RoutingPlan, 'rotations'>): number[][] {
  const leaders = rotations.map((_, aircraft) => aircraft)
  const leaderOf = (aircraft: number): number =>
    leaders[aircraft] === aircraft ? aircraft : leaderOf(leaders[aircraft])
  for (const { leg, aircraft } of rotations.flat())
    if (leg.line !== NONE) leaders[leaderOf(leg.line)] = leaderOf(aircraft)
  return [...groupBy(leaders.keys(), leaderOf).values()]
}

/** Tells whether a group's changes, with no other's, would leave a station short of aircraft at the end. */
export function shortfalls(
  problem: RoutingProblem,
  first: RoutingPlan,
  plan: RoutingPlan
): (group: number[]) => boolean {
  const placesOf = ({ rotations }: RoutingPlan, aircraft: number): string[] => {
    const { start, groups } = problem.aircraft[aircraft]
    return groups.map((group) => `${group} ${rotations[aircraft].at(-1)?.leg.to ?? start}`)
  }
  const wanted = new Map(problem.targets.map(({ group, station, count }) => [`${group} ${station}`, count]))
  const there = groupBy(
    problem.aircraft.flatMap((_, aircraft) => placesOf(first, aircraft)),
    (place) => place
  )
  return (group) => {
    const [left, come] = [first, plan].map((own) =>
      groupBy(
        group.flatMap((aircraft) => placesOf(own, aircraft)),
        (place) => place
      )
    )
    return [...left].some(([place, { length }]) => {
      const lost = length - (come.get(place)?.length ?? 0)
      return lost > 0 && (there.get(place)?.length ?? 0) - lost < (wanted.get(place) ?? 0)
    })
  }
}
