/** The items with key `k` are `items[start[k]]` up to, but not including, `items[start[k + 1]]`. */
export interface Buckets {
  start: Int32Array
  items: Int32Array
}

/** Sorts the places of `keys` by their key, which is below `size`. */
export function bucketBy(keys: Int32Array, size: number): Buckets {
  const start = new Int32Array(size + 1)
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++
  for (let k = 0; k < size; k++) start[k + 1] += start[k]
  const filled = start.slice()
  const items = new Int32Array(keys.length)
  for (let i = 0; i < keys.length; i++) items[filled[keys[i]]++] = i
  return { start, items }
}
