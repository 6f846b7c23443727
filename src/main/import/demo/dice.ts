import seedrandom from 'seedrandom'

/** Seeded draws, so that the demo is the same on every machine. */
export class Dice {
  readonly unit: () => number

  constructor(seed: string) {
    this.unit = seedrandom(seed)
  }

  chance(probability: number): boolean {
    return this.unit() < probability
  }

  /** Both ends included. */
  between(low: number, high: number, step = 1): number {
    return low + step * Math.floor(this.unit() * (Math.floor((high - low) / step) + 1))
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)]
  }

  normal(mean: number, deviation: number): number {
    return mean + deviation * Math.sqrt(-2 * Math.log(1 - this.unit())) * Math.cos(2 * Math.PI * this.unit())
  }

  longTailed(median: number, spread: number): number {
    return median * Math.exp(this.normal(0, spread))
  }
}
