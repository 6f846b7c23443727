// Which of two sampled delays is larger is a toss-up, so the processor mispredicts `Math.max` half the time. These give
// the same finite results without a branch, and make a loop over the scenarios several times quicker.

const { abs } = Math

/** `condition ? 1 : 0` */
export function oneIf(condition: boolean): number {
  return ~~condition
}

/** `Math.max(value, 0)` */
export function positivePart(value: number): number {
  return (value + abs(value)) / 2
}

/** `Math.max(a, b)` */
export function larger(a: number, b: number): number {
  const first = oneIf(a > b)
  return first * a + (1 - first) * b
}
