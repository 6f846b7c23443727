/** A function that never falls, tabulated at even steps. It runs straight between them and on beyond its ends. */
export class Curve {
  constructor(
    private readonly first: number,
    private readonly step: number,
    readonly values: readonly number[]
  ) {}

  at(x: number): number {
    const { values } = this
    const place = (x - this.first) / this.step
    const index = Math.min(Math.max(Math.floor(place), 0), values.length - 2)
    return values[index] + (place - index) * (values[index + 1] - values[index])
  }

  /** Where it passes `y`, kept within the table. */
  inverse(y: number): number {
    const { values } = this
    let low = 0
    let high = values.length - 1
    if (y <= values[low]) return this.first
    if (y >= values[high]) return this.first + high * this.step
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (values[middle] <= y) low = middle
      else high = middle
    }
    return this.first + (low + (y - values[low]) / (values[high] - values[low])) * this.step
  }
}
