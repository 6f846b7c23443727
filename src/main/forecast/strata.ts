import { draw, streamKey } from '@shared/model/random'
import type { Loading } from './effects'
import type { Draws } from './forecaster'
import { scoreOf } from './normal'

const DEALS = 128

/** Normal scores with one in each equally likely stratum, shuffled. */
function deal(key: number, count: number): number[] {
  const scores = Array.from({ length: count }, (_, stratum) => scoreOf((stratum + draw(key, stratum)) / count))
  for (let last = count - 1; last > 0; last--) {
    const other = Math.floor(draw(key, count + last) * (last + 1))
    ;[scores[last], scores[other]] = [scores[other], scores[last]]
  }
  return scores
}

/**
 * A Latin hypercube: each flight meets its whole range of delays, so a plan cannot chase a lucky sample. A flight
 * takes one of a few deals, cut at a place of its own, which is as good as a shuffle and much quicker.
 */
export class Strata {
  private readonly deals: number[][] = []
  private readonly common = new Map<string, number[]>()

  constructor(
    private readonly draws: Draws,
    private readonly part: string
  ) {}

  /** A standard normal score for each scenario, moving with other flights' as far as the loadings say. */
  scores(flight: string, loadings: readonly Loading[]): number[] {
    const scores = this.stream(flight)
    const own = Math.sqrt(loadings.reduce((left, { size }) => left - size * size, 1))
    for (let s = 0; s < scores.length; s++) scores[s] *= own
    for (const { source, size } of loadings) {
      let shared = this.common.get(source)
      if (!shared) this.common.set(source, (shared = this.stream(source)))
      for (let s = 0; s < scores.length; s++) scores[s] += size * shared[s]
    }
    return scores
  }

  private stream(name: string): number[] {
    const { seed, purpose, scenarios } = this.draws
    const key = streamKey(seed, purpose, name, this.part)
    const index = Math.floor(draw(key, 0) * DEALS)
    const dealt = (this.deals[index] ??= deal(streamKey(seed, purpose, `${index}`, this.part), scenarios))
    const cut = Math.floor(draw(key, 1) * scenarios)
    return dealt.slice(cut).concat(dealt.slice(0, cut))
  }
}
