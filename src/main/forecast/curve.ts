const BANDS_AN_ENTRY = 4

/** A function that never falls, tabulated at even steps. It runs straight between them and on beyond its ends. */
export class Curve {
  private readonly perStep: number
  /** The range of values is cut into equal bands. For each, the last entry that lies in an earlier one. */
  private readonly below: Int32Array
  private readonly perBand: number

  constructor(
    private readonly first: number,
    private readonly step: number,
    readonly values: readonly number[]
  ) {
    const bands = BANDS_AN_ENTRY * values.length
    this.perStep = 1 / step
    this.perBand = bands / (values[values.length - 1] - values[0] || 1)
    this.below = new Int32Array(bands + 2)
    values.forEach((value, index) => this.below.fill(index, this.bandOf(value) + 1))
  }

  at(x: number): number {
    const { values } = this
    const place = (x - this.first) * this.perStep
    const last = values.length - 2
    const index = place <= 0 ? 0 : place >= last ? last : place | 0
    return values[index] + (place - index) * (values[index + 1] - values[index])
  }

  /** Where it passes `y`, kept within the table. */
  inverse(y: number): number {
    const { values } = this
    const last = values.length - 1
    if (y <= values[0]) return this.first
    if (y >= values[last]) return this.first + last * this.step
    const band = this.bandOf(y)
    let low = this.below[band]
    let high = Math.min(this.below[band + 1] + 1, last)
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (values[middle] <= y) low = middle
      else high = middle
    }
    return this.first + (low + (y - values[low]) / (values[high] - values[low])) * this.step
  }

  private bandOf(y: number): number {
    return ((y - this.values[0]) * this.perBand) | 0
  }
}
