/** Planning, pricing and what really happens never share a draw. */
export type Purpose = 'plan' | 'price' | 'truth'

function mix(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x21f0aaad)
  x = Math.imul(x ^ (x >>> 15), 0x735a2d97)
  return x ^ (x >>> 15)
}

/** Names a stream of draws, such as (seed, purpose, flight, 'air'). */
export function streamKey(seed: number, ...parts: string[]): number {
  let key = mix(seed | 0) ^ mix(Math.floor(seed / 2 ** 32) + 1)
  for (const part of parts) {
    for (let i = 0; i < part.length; i++) key = Math.imul(key ^ part.charCodeAt(i), 0x01000193)
    key = mix(key + part.length)
  }
  return key
}

/** In [0, 1). It depends on the key and the index alone, so the order of work changes nothing. */
export function draw(key: number, index: number): number {
  return (mix(key ^ mix(Math.imul(index + 1, 0x9e3779b9))) >>> 0) / 2 ** 32
}

/** A whole number from `low` to `high`, both included. */
export function uniformInteger(unit: number, low: number, high: number): number {
  return low + Math.floor(unit * (high - low + 1))
}
