import type { Minutes } from './time'

/** The paper's equation 6, with a floor: delay that no action removes. */
export function departureDelay(
  inherited: Minutes,
  ground: Minutes,
  buffer: Minutes,
  actionMinutes: Minutes,
  floor: Minutes
): Minutes {
  const ready = Math.max(inherited + ground - buffer, 0)
  return Math.max(ready + actionMinutes, floor, 0)
}

/** The paper's equation 8. */
export function arrivalDelay(departure: Minutes, air: Minutes, actionAirMinutes: Minutes): Minutes {
  return departure + air + actionAirMinutes
}

export function missesConnection(inboundIn: number, onwardOut: number, minutes: Minutes): boolean {
  return onwardOut - inboundIn < minutes
}

export interface Turn {
  ground: Minutes
  floor: Minutes
}

/**
 * Reads a known departure delay as the formula's inputs. `late` is the inbound's arrival delay less the buffer.
 * Behind a late aircraft, minutes saved or added carry through; otherwise no action would have helped.
 */
export function splitDelay(delay: Minutes, late: Minutes): Turn {
  return late > 0 ? { ground: delay - late, floor: 0 } : { ground: 0, floor: delay }
}
