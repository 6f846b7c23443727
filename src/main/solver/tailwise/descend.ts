import { bucketBy } from '../buckets'
import { connectionCost, delaysUnder, flightCost, fly } from '../delays'
import { TOLERANCE } from '../policy'
import { NONE, type Choice, type Options, type Problem } from '../problem'
import { Roster } from '../teams'

/**
 * Changes one flight's action at a time, in place, for as long as that helps. It works on the delays themselves, so
 * it reaches the plans that a capped graph has left out.
 */
export function descend(problem: Problem, options: Options, choice: Choice, secondsLeft: () => number): void {
  const { flights, actions, next, connections } = problem
  const delays = delaysUnder(problem, choice)
  const roster = new Roster(problem.teams)
  choice.forEach((action, f) => roster.book(f * actions + action))
  const ends = bucketBy(new Int32Array([...connections.from, ...connections.to]), flights)

  const improve = (f: number): boolean => {
    const legs: number[] = []
    for (let leg = f; leg !== NONE; leg = next[leg]) legs.push(leg)
    const touched = new Set(
      legs.flatMap((leg) =>
        [...ends.items.subarray(ends.start[leg], ends.start[leg + 1])].map((end) => end % connections.count)
      )
    )
    const costWith = (action: number): number => {
      choice[f] = action
      let cost = 0
      for (const leg of legs) {
        fly(problem, delays, leg, choice[leg])
        cost += flightCost(problem, delays, leg, choice[leg])
      }
      for (const c of touched) cost += connectionCost(problem, delays, c)
      return cost
    }
    const before = choice[f]
    let best = { action: before, cost: costWith(before) }
    roster.release(f * actions + before)
    for (const action of options[f]) {
      const cost = action !== before && roster.fits(f * actions + action) ? costWith(action) : Infinity
      if (cost < best.cost - TOLERANCE) best = { action, cost }
    }
    costWith(best.action)
    roster.book(f * actions + best.action)
    return best.action !== before
  }

  for (let f = 0, unchanged = 0; unchanged < flights && secondsLeft() > 0; f = (f + 1) % flights) {
    unchanged = options[f].length > 1 && improve(f) ? 1 : unchanged + 1
  }
}

/** The same plan, less the actions that find no team free. */
export function withinTeams({ teams, actions }: Problem, choice: Choice): Choice {
  const roster = new Roster(teams)
  return choice.map((action, f) => {
    if (!roster.fits(f * actions + action)) return 0
    roster.book(f * actions + action)
    return action
  })
}
