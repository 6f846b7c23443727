import { Curve } from './curve'

const REACH = 8
const STEP = 1 / 64

function density(score: number): number {
  return Math.exp((-score * score) / 2) / Math.sqrt(2 * Math.PI)
}

function tabulateRarity(): Curve {
  const tails: number[] = []
  let tail = density(REACH) / REACH
  for (let score = REACH; score >= -REACH; score -= STEP) {
    tails.push(tail)
    tail += ((density(score) + 4 * density(score - STEP / 2) + density(score - STEP)) * STEP) / 6
  }
  return new Curve(-REACH, STEP, tails.map((share) => -Math.log(share / tail)).reverse())
}

/** Minus the logarithm of the standard normal's upper tail, which stays accurate far out where long delays are. */
const RARITY = tabulateRarity()

export function shareBelow(score: number): number {
  return score === Infinity ? 1 : 1 - Math.exp(-RARITY.at(Math.max(score, -REACH)))
}

export function scoreOf(share: number): number {
  return RARITY.inverse(-Math.log(1 - share))
}

/** The score that has the same rank among those above `least` as `score` has among all. */
export function liftAbove(score: number, least: number): number {
  return least < -4 ? score : Math.max(RARITY.inverse(RARITY.at(least) + RARITY.at(score)), least)
}

/** The mean and variance of a standard normal that is known to lie between two scores. */
export function between(low: number, high: number): { mean: number; variance: number } {
  // Beyond this the table's shares are too coarse to subtract, and an outlier should teach no more anyway.
  const bound = (score: number, open: number): number => Math.min(Math.max(score, -3 - open), 4 - open)
  const a = bound(low, 1)
  const b = bound(high, 0)
  if (b - a < 0.5) return { mean: (a + b) / 2, variance: (b - a) ** 2 / 12 }
  const share = shareBelow(b) - shareBelow(a)
  const mean = (density(a) - density(b)) / share
  const variance = 1 + (a * density(a) - b * density(b)) / share - mean * mean
  return { mean, variance: Math.min(Math.max(variance, 0), 1) }
}
