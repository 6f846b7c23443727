import { bucketBy, type Buckets } from '../buckets'
import { NONE } from '../problem'
import type { Model } from './model'

/** Which chains might find a better path than they have: the others need not be solved again. */
export class Staleness {
  private readonly stale: Uint8Array
  /** By peak: places in `claimants`, which lists the chains that could use one of its teams. */
  private readonly claims: Buckets
  private readonly claimants: number[] = []

  constructor(private readonly model: Model) {
    const { problem, options, graph, teams } = model
    const peaks: number[] = []
    for (let f = 0; f < problem.flights; f++) {
      const chain = graph.chainOf[graph.legOf[f]]
      for (let i = 1; i < options[f].length && chain !== NONE; i++) {
        const use = f * problem.actions + options[f][i]
        for (let peak = teams.first[use]; peak < teams.end[use]; peak++) {
          peaks.push(peak)
          this.claimants.push(chain)
        }
      }
    }
    this.claims = bucketBy(new Int32Array(peaks), teams.capacity.length)
    this.stale = new Uint8Array(graph.chains)
  }

  markAll(): void {
    this.stale.fill(1)
  }

  /** A leg has left `edge`: its own chain, those linked to it and those that could use its team are affected. */
  markLeaving(leg: number, edge: number): void {
    const { graph, links, teams } = this.model
    const { start, items } = this.claims
    this.stale[graph.chainOf[leg]] = 1
    for (let i = links.legStart[leg]; i < links.legStart[leg + 1]; i++) {
      this.stale[graph.chainOf[links.leg[links.legEnds[i] ^ 1]]] = 1
    }
    const use = graph.edgeUse[edge]
    for (let i = start[teams.first[use]]; i < start[teams.end[use]]; i++) this.stale[this.claimants[items[i]]] = 1
  }

  /** Whether the chain is stale, which from now on it is not. */
  take(chain: number): boolean {
    const stale = this.stale[chain] === 1
    this.stale[chain] = 0
    return stale
  }
}
