/** Numbers whose count is not known beforehand. It spares the copying and boxing that a plain array's growth brings. */
export class Growing {
  values = new Float64Array(1024)
  length = 0

  /** Makes room for `count` more, and returns where they begin. This may replace `values`. */
  extend(count: number): number {
    const at = this.length
    this.length += count
    if (this.length > this.values.length) {
      const larger = new Float64Array(2 * this.length)
      larger.set(this.values)
      this.values = larger
    }
    return at
  }

  /** Starts again, with room for `count`, which it returns. */
  reset(count: number): Float64Array {
    this.length = 0
    this.extend(count)
    return this.values
  }
}
