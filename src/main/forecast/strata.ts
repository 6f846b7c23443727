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

interface Stream {
  dealt: Float64Array
  cut: number
}

const twice = (scores: number[]): Float64Array => new Float64Array(scores.concat(scores))

/**
 * A Latin hypercube: each flight meets its whole range of delays, so a plan cannot chase a lucky sample. A flight
 * takes one of a few deals, cut at a place of its own, which is as good as a shuffle and much quicker.
 */
export class Strata {
  /** Each twice over, so that it can be read on from any cut. */
  private readonly deals: Float64Array[] = []
  private readonly shared = new Map<string, Stream>()
  private readonly sum: number[]

  constructor(
    private readonly draws: Draws,
    private readonly part: string
  ) {
    this.sum = Array.from({ length: draws.scenarios }, () => NaN)
  }

  /**
   * A standard normal score for each scenario, moving with other flights' as far as the loadings say. The next call
   * writes over them.
   */
  scores(flight: string, loadings: readonly Loading[]): readonly number[] {
    const { sum } = this
    const own = Math.sqrt(loadings.reduce((left, { size }) => left - size * size, 1))
    const { dealt, cut } = this.streamOf(flight)
    for (let s = 0; s < sum.length; s++) sum[s] = own * dealt[cut + s]
    for (const { source, size } of loadings) {
      const { dealt, cut } = this.sharedStream(source)
      for (let s = 0; s < sum.length; s++) sum[s] += size * dealt[cut + s]
    }
    return sum
  }

  private sharedStream(source: string): Stream {
    let stream = this.shared.get(source)
    if (!stream) this.shared.set(source, (stream = this.streamOf(source)))
    return stream
  }

  private streamOf(name: string): Stream {
    const { seed, purpose, scenarios } = this.draws
    const key = streamKey(seed, purpose, name, this.part)
    const index = Math.floor(draw(key, 0) * DEALS)
    const dealt = (this.deals[index] ??= twice(deal(streamKey(seed, purpose, `${index}`, this.part), scenarios)))
    return { dealt, cut: Math.floor(draw(key, 1) * scenarios) | 0 }
  }
}
