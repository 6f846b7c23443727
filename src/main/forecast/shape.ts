import { Curve } from './curve'
import { liftAbove, shareBelow } from './normal'

const LOWEST_SCORE = -3
const STEP = 0.25
const SHARES = Array.from({ length: 26 }, (_, index) => shareBelow(LOWEST_SCORE + index * STEP))

const RAREST_WAIT = 2.5

/** The wider pool counts for this many samples. */
const POOL_WEIGHT = 60

/** A distribution, as its value at each normal score: a spike at zero and a long tail are both kept. */
export function shapeOf(quantiles: readonly number[]): Curve {
  return new Curve(LOWEST_SCORE, STEP, quantiles)
}

/**
 * The value at the score `mean + deviation * luck`, given that it is at least `least`. A wait that is rarer than
 * the shape can tell has as much still to come as a wait at `RAREST_WAIT` has.
 */
export function valueFrom(shape: Curve, least: number, luck: number, mean = 0, deviation = 1): number {
  if (least === -Infinity) return shape.at(mean + deviation * luck)
  const reached = Math.min(shape.inverse(least), RAREST_WAIT)
  const lifted = liftAbove(luck, (reached - mean) / deviation)
  return shape.at(mean + deviation * lifted) + Math.max(least - shape.at(RAREST_WAIT), 0)
}

/** `Math.round`, without the branch that a processor guesses wrong on every other draw. */
export function nearest(value: number): number {
  return Math.floor(value + 0.5)
}

/** The samples' own quantiles where they are many, and the pool's where they are few. */
export function blendQuantiles(samples: readonly number[], pool: readonly number[] | undefined): number[] {
  const sorted = Float64Array.from(samples).sort()
  const own = pool ? sorted.length / (sorted.length + POOL_WEIGHT) : 1
  return SHARES.map(
    (share, index) => own * (sorted[Math.floor(share * sorted.length)] ?? 0) + (1 - own) * (pool?.[index] ?? 0)
  )
}
