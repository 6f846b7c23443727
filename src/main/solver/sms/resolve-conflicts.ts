import type { Choice, Problem } from '../problem'
import { Roster } from '../teams'

/** A flight's actions from best to worst by Σ g, each with what it costs more than NOOP. */
export type Preferences = { action: number; overNoop: number }[]

/**
 * RESOLVE-CONFLICTS. The flights that gain most over NOOP get the teams; one that finds none flips to its next-best
 * action; and this repeats until nothing flips. NOOP needs no team, so it ends.
 */
export function resolveConflicts(problem: Problem, preferences: Preferences[]): Choice {
  const rank = new Int32Array(problem.flights)
  const actionOf = (f: number): number => preferences[f][rank[f]].action
  const overNoop = (f: number): number => preferences[f][rank[f]].overNoop
  const acting = [...rank.keys()].filter((f) => actionOf(f) !== problem.options[f][0])
  for (let flipped = true; flipped;) {
    flipped = false
    const roster = new Roster(problem.teams)
    for (const f of acting.sort((a, b) => overNoop(a) - overNoop(b) || a - b)) {
      const use = f * problem.actions + actionOf(f)
      if (roster.fits(use)) {
        roster.book(use)
      } else {
        rank[f]++
        flipped = true
      }
    }
  }
  return rank.map((_, f) => actionOf(f))
}
