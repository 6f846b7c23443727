import { sameRow } from '../rows'

/** Vectors of one delay for each scenario, end to end in one array. A vector is known by where it begins. */
export class Vectors {
  values: Float64Array
  private used = 0
  /** Of the vectors kept since `newLayer`. There are few, so a scan beats a map. */
  private readonly hashes: number[] = []
  private layerSize = 0

  constructor(
    private readonly scenarios: number,
    /** Where they start out. It must hold at least one. */
    room: Float64Array
  ) {
    this.values = room
  }

  /** Where to write the next vector. This may replace `values`. */
  draft(): number {
    if (this.used + this.scenarios > this.values.length) {
      const larger = new Float64Array(2 * this.values.length)
      larger.set(this.values)
      this.values = larger
    }
    return this.used
  }

  /** Keeps the draft, unless an equal vector was kept since the last `newLayer`: then that one is returned. */
  keep(): number {
    const { values, used, scenarios } = this
    let hash = 0
    for (let s = 0; s < scenarios; s++) hash = Math.imul(hash + values[used + s], 0x2c1b3c6d) ^ (hash >>> 15)
    hash >>= 2
    for (let i = 0, known = used - this.layerSize * scenarios; known < used; i++, known += scenarios) {
      if (this.hashes[i] === hash && sameRow(values, known, used, scenarios)) return known
    }
    this.hashes[this.layerSize++] = hash
    this.used += scenarios
    return used
  }

  /** Among the vectors kept since the last `newLayer`. */
  placeOf(vector: number): number {
    return this.layerSize - (this.used - vector) / this.scenarios
  }

  newLayer(): void {
    this.layerSize = 0
  }

  clear(): void {
    this.newLayer()
    this.used = 0
  }

  /** Keeps the least or the greatest of some vectors, scenario by scenario. */
  envelope(vectors: readonly number[], pick: (a: number, b: number) => number): number {
    const at = this.draft()
    const { values, scenarios } = this
    values.copyWithin(at, vectors[0], vectors[0] + scenarios)
    for (const vector of vectors) {
      for (let s = 0; s < scenarios; s++) values[at + s] = pick(values[at + s], values[vector + s])
    }
    return this.keep()
  }

  /** The mean of their differences' sizes. */
  distance(a: number, b: number): number {
    const { values, scenarios } = this
    let sum = 0
    for (let s = 0; s < scenarios; s++) sum += Math.abs(values[a + s] - values[b + s])
    return sum / scenarios
  }

  mean(vector: number): number {
    let sum = 0
    for (let s = 0; s < this.scenarios; s++) sum += this.values[vector + s]
    return sum / this.scenarios
  }
}
