import type { FlightId } from '@shared/model/flight'
import type { Minutes } from '@shared/model/time'
import { isSameLeg } from './atlas'
import type { Forecaster, Sampler, Trip, Turnaround } from './forecaster'

interface Asked<Subject, Answer> {
  subject: Subject
  given: readonly Minutes[]
  least: Minutes
  answer: Answer
}

function areSame(a: readonly Minutes[], b: readonly Minutes[]): boolean {
  for (let s = 0; s < a.length; s++) if (a[s] !== b[s]) return false
  return true
}

/** Keeps each flight's last answer. */
function lastOf<Subject extends Trip | Turnaround, Answer>(
  draw: (subject: Subject, given: readonly Minutes[], least: Minutes) => Answer,
  agree: (a: Subject, b: Subject) => boolean
): typeof draw {
  const asked = new Map<FlightId, Asked<Subject, Answer>>()
  return (subject, given, least) => {
    const last = asked.get(subject.leg.id)
    const same = last?.least === least && last.subject.at === subject.at && isSameLeg(last.subject.leg, subject.leg)
    if (same && agree(last.subject, subject) && areSame(last.given, given)) return last.answer
    const answer = draw(subject, given, least)
    asked.set(subject.leg.id, { subject, given, least, answer })
    return answer
  }
}

function remembered(sampler: Sampler): Sampler {
  const turn = lastOf(sampler.turn, (a, b) => a.groundTime === b.groundTime && a.leg.buffer === b.leg.buffer)
  const air = lastOf(sampler.air, (a, b) => a.early === b.early && a.taxiOut === b.taxiOut)
  return {
    turn: (turnaround, inherited, least, estimated) =>
      estimated ? sampler.turn(turnaround, inherited, least, estimated) : turn(turnaround, inherited, least),
    air: (trip, departure, least, estimated) =>
      estimated ? sampler.air(trip, departure, least, estimated) : air(trip, departure, least)
  }
}

/**
 * The same forecaster, for a desk. A decision teaches it nothing and moves one aircraft, so the next plan draws only
 * that aircraft's legs again.
 */
export function remembering(forecaster: Forecaster): Forecaster {
  const samplers = new WeakMap<Sampler, Sampler>()
  return {
    ...forecaster,
    at(clock, since, draws) {
      const plain = forecaster.at(clock, since, draws)
      const sampler = samplers.get(plain) ?? remembered(plain)
      samplers.set(plain, sampler)
      return sampler
    }
  }
}
