import { TOLERANCE } from '../policy'
import type { Draft } from './draft'

/**
 * Takes into `best` whatever `other` does better. Where two plans differ, the chains fall into patches that share no
 * link and compete for no team, so each patch can come from either plan. That is how a hand-over of a team between
 * aircraft, or a hold that pays only with a surge, gets in from a plan that is worse elsewhere.
 */
export function mergeInto(best: Draft, other: Draft): void {
  const before = best.path.slice()
  for (const patch of patchesOf(best, other)) {
    let change = 0
    for (const chain of patch) change += best.move(chain, other.path)
    if (change > -TOLERANCE) for (const chain of patch) best.move(chain, before)
  }
}

function patchesOf(best: Draft, other: Draft): Iterable<number[]> {
  const { graph, links, teams } = best.model
  const differing: number[] = []
  for (let leg = 0; leg < graph.legs; leg++) if (best.path[leg] !== other.path[leg]) differing.push(leg)

  const spare = best.roster.free.slice()
  for (const leg of differing) {
    const use = graph.edgeUse[other.path[leg]]
    for (let peak = teams.first[use]; peak < teams.end[use]; peak++) spare[peak]--
  }

  const sets = new DisjointSets(graph.chains + spare.length)
  const regrouped = (end: number): boolean => best.groupAt(end) !== other.groupAt(end)
  for (const leg of differing) {
    const chain = graph.chainOf[leg]
    for (const use of [graph.edgeUse[best.path[leg]], graph.edgeUse[other.path[leg]]]) {
      for (let peak = teams.first[use]; peak < teams.end[use]; peak++)
        if (spare[peak] < 0) sets.join(chain, graph.chains + peak)
    }
    for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) {
      const end = links.legEnds[i]
      if (regrouped(end) && regrouped(end ^ 1)) sets.join(chain, graph.chainOf[links.leg[end ^ 1]])
    }
  }
  return sets.group(new Set(differing.map((leg) => graph.chainOf[leg])))
}

class DisjointSets {
  private readonly parent: Int32Array

  constructor(size: number) {
    this.parent = new Int32Array(size)
    for (let member = 0; member < size; member++) this.parent[member] = member
  }

  join(a: number, b: number): void {
    this.parent[this.root(a)] = this.root(b)
  }

  group(members: Iterable<number>): Iterable<number[]> {
    const groups = new Map<number, number[]>()
    for (const member of members) {
      const group = groups.get(this.root(member))
      if (group) group.push(member)
      else groups.set(this.root(member), [member])
    }
    return groups.values()
  }

  private root(member: number): number {
    const { parent } = this
    while (parent[member] !== member) member = parent[member] = parent[parent[member]]
    return member
  }
}
