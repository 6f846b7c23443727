import type { Places } from './by-flight'
import type { Transfer } from './transfers'

/** The places of each transfer's two flights, or -1. */
interface Ends {
  places: Places
  from: Int32Array
  to: Int32Array
}

const known = new WeakMap<readonly Transfer[], Ends>()

/** For going through all of a day's transfers without looking a flight up. */
export function endsOf(transfers: readonly Transfer[], places: Places): Ends {
  let ends = known.get(transfers)
  if (ends?.places !== places) {
    const at = (end: 'from' | 'to'): Int32Array =>
      new Int32Array(transfers.map(({ connection }) => places.get(connection[end]) ?? -1))
    known.set(transfers, (ends = { places, from: at('from'), to: at('to') }))
  }
  return ends
}
