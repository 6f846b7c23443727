import type { Leg } from '@shared/model/known'
import type { Instant } from '@shared/model/time'
import { isSameLeg } from './atlas'

interface Learner<Seen, Model> {
  branch(): Model
  see(seen: Seen, weight: number): unknown
}

type Agree<Seen> = (a: Seen, b: Seen) => boolean

function beginsWith<Seen extends { leg: Leg; at: Instant }>(
  all: readonly Seen[],
  first: readonly Seen[],
  agree: Agree<Seen>
): boolean {
  return (
    first.length <= all.length &&
    first.every((seen, i) => seen.at === all[i].at && isSameLeg(seen.leg, all[i].leg) && agree(seen, all[i]))
  )
}

/**
 * A model with today learned on top. As the clock runs, what the day has shown mostly grows at its end, so only the
 * new part is learned. If anything earlier has changed, it starts again: the result never depends on what was asked before.
 */
export class Lessons<Seen extends { leg: Leg; at: Instant }, Model extends Learner<Seen, Model>> {
  private past: { model: Model; seen: Seen[]; weight: number } | undefined
  private now: { model: Model; waiting: Seen[] } | undefined

  constructor(
    private readonly base: Model,
    /** Whether two sightings of one leg at one time teach the same. */
    private readonly agree: Agree<Seen>
  ) {}

  /** `today` is in order of time. If it teaches what it did the last time, the model is the very same. */
  learn(today: readonly Seen[], weight: number, clock: Instant): Model {
    if (this.past?.weight !== weight || !beginsWith(today, this.past.seen, this.agree)) {
      this.past = { model: this.base.branch(), seen: [], weight }
      this.now = undefined
    }
    const { model, seen } = this.past
    while (seen.length < today.length && today[seen.length].at < clock) {
      model.see(today[seen.length], weight)
      seen.push(today[seen.length])
      this.now = undefined
    }
    // A flight that is still waiting will have waited longer by the next time.
    const waiting = today.slice(seen.length)
    if (this.now?.waiting.length !== waiting.length || !beginsWith(waiting, this.now.waiting, this.agree)) {
      this.now = { model: model.branch(), waiting }
      for (const each of waiting) this.now.model.see(each, weight)
    }
    return this.now.model
  }
}
