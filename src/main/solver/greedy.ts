import { bucketBy, type Buckets } from './buckets'
import { connectionCost, delaysUnder, flightCost, fly } from './delays'
import { TOLERANCE } from './policy'
import { leftAlone, NONE, type Choice, type Delays, type Problem } from './problem'
import { Roster } from './teams'

/** Each flight, in departure order, minimises its own delay, limit, action and inbound-connection cost. */
export function greedy(problem: Problem): Choice {
  const choice = leftAlone(problem)
  const delays = delaysUnder(problem, choice, problem.trial)
  const roster = new Roster(problem.teams)
  const inbound = bucketBy(problem.connections.to, problem.flights)
  const free = [...choice.keys()].filter((f) => problem.options[f].length > 1)
  for (const f of free.sort((a, b) => problem.std[a] - problem.std[b])) {
    choice[f] = cheapestAction(problem, delays, inbound, roster, f)
    roster.book(f * problem.actions + choice[f])
    fly(problem, delays, f, choice[f])
    if (choice[f] === 0) continue
    for (let leg = problem.next[f]; leg !== NONE; leg = problem.next[leg]) fly(problem, delays, leg, choice[leg])
  }
  return choice
}

function cheapestAction(problem: Problem, delays: Delays, inbound: Buckets, roster: Roster, f: number): number {
  const { actionCost, minutes, airMinutes } = problem
  let best = 0
  let least = Infinity
  // Under NOOP, which comes first. Being later cannot lower the one, nor leaving sooner the other.
  let noopLate = 0
  let noopMissed = 0
  for (const action of problem.options[f]) {
    const use = f * problem.actions + action
    const atLeast = actionCost[use] + (minutes[action] >= 0 && airMinutes[action] >= 0 ? noopLate : 0)
    if (atLeast >= least || !roster.fits(use)) continue
    fly(problem, delays, f, action)
    const own = flightCost(problem, delays, f, action)
    if (minutes[action] <= 0 && own + noopMissed >= least) continue
    let cost = own
    for (let i = inbound.start[f]; i < inbound.start[f + 1] && cost < least; i++) {
      cost += connectionCost(problem, delays, inbound.items[i])
    }
    if (action === 0) [noopLate, noopMissed] = [own - actionCost[use], cost - own]
    if (cost < least - TOLERANCE) {
      least = cost
      best = action
    }
  }
  return best
}
