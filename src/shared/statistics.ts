export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

/** 0 of no values. */
export function mean(values: readonly number[]): number {
  return sum(values) / Math.max(values.length, 1)
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1))
}

export interface Estimate {
  mean: number
  /** The sample's standard deviation. Null of a single value, as is the margin. */
  deviation: number | null
  /** Half the width of the mean's 95% confidence interval. */
  margin: number | null
}

const T_FOR_FEW = [12.7062, 4.3027, 3.1824, 2.7764]

/** Student's t at 97.5%: from five degrees of freedom, Fisher's expansion is good to three decimals. */
function studentT(freedom: number): number {
  const terms = [1.959964, 2.372271, 2.822499, 2.55585, 1.589534]
  return T_FOR_FEW[freedom - 1] ?? sum(terms.map((term, power) => term / freedom ** power))
}

/** Of independent values. */
export function estimate(values: readonly number[]): Estimate {
  const centre = mean(values)
  const freedom = values.length - 1
  if (freedom < 1) return { mean: centre, deviation: null, margin: null }
  const deviation = Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / freedom)
  return { mean: centre, deviation, margin: (studentT(freedom) * deviation) / Math.sqrt(values.length) }
}
