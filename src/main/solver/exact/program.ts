/** A constant plus a coefficient for each of some variables. */
export interface Linear {
  constant: number
  terms: Map<number, number>
}

export interface Variable {
  low: number
  high: number
  /** The others are delays, which come out whole by themselves. */
  binary: boolean
  /** Its value in the starting plan. */
  start: number
}

/** `sum` is at most zero, or exactly zero. */
export interface Row {
  sum: Linear
  equal: boolean
}

/** `variable` is the greater of `sum` and `floor`. `sum` is never below `low`, which is below `floor`. */
export interface Maximum {
  variable: number
  sum: Linear
  low: number
  floor: number
}

export function constant(value: number): Linear {
  return { constant: value, terms: new Map() }
}

export function term(variable: number, coefficient = 1): Linear {
  return { constant: 0, terms: new Map([[variable, coefficient]]) }
}

/** Adds `factor` times `part` to `sum`, in place. */
export function add(sum: Linear, part: Linear, factor = 1): Linear {
  sum.constant += factor * part.constant
  for (const [variable, coefficient] of part.terms) {
    const total = (sum.terms.get(variable) ?? 0) + factor * coefficient
    if (total === 0) sum.terms.delete(variable)
    else sum.terms.set(variable, total)
  }
  return sum
}

/** A minimisation, in terms that a MIP solver and a constraint solver can both take. */
export class Program {
  readonly variables: Variable[] = []
  readonly rows: Row[] = []
  readonly objective = constant(0)
  maxima: Maximum[] = []

  binary(start: boolean): number {
    return this.variables.push({ low: 0, high: 1, binary: true, start: Number(start) }) - 1
  }

  delay(low: number, high: number, start: number): number {
    return this.variables.push({ low, high, binary: false, start }) - 1
  }

  atMostZero(sum: Linear): void {
    this.rows.push({ sum, equal: false })
  }

  startOf(sum: Linear): number {
    let value = sum.constant
    for (const [variable, coefficient] of sum.terms) value += coefficient * this.variables[variable].start
    return value
  }

  /** For a MIP solver: a binary picks each maximum's side, with the smallest constants that switch the other off. */
  linearise(): void {
    for (const { variable, sum, low, floor } of this.maxima) {
      const sumWins = this.binary(this.startOf(sum) > floor)
      const lead = add(term(variable), sum, -1)
      this.atMostZero(add(constant(0), lead, -1))
      this.atMostZero(add(add(constant(low - floor), lead), term(sumWins, floor - low)))
      this.atMostZero(add(add(constant(-floor), term(variable)), term(sumWins, floor - this.variables[variable].high)))
    }
    this.maxima = []
  }
}

/** Where a solver has got to. `values` is null until it has a solution, and `bound` until it has a proof. */
export interface Answer {
  values: ArrayLike<number> | null
  bound: number | null
}

/** Solves a program until it is optimal or no seconds are left. It may `tell` of its progress. */
export type Backend = (program: Program, secondsLeft: () => number, tell: (answer: Answer) => void) => Promise<Answer>
