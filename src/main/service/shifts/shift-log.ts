import type { NewShift, StoredShift } from '@main/store/shifts'
import type { Store } from '@main/store/store'
import type { Advice, Recommendation } from '@shared/model/advice'
import {
  newsIn,
  scheduleOnly,
  withOutcomes,
  type FlightOutcome,
  type FlightOutcomes,
  type Shown
} from '@shared/model/flight-outcome'
import { InputError } from '@shared/model/input-error'
import { whySealed } from '@shared/model/model-version'
import { shareAircraft, type RecoveryStep } from '@shared/model/recovery'
import {
  momentOf,
  pins,
  stateOf,
  type DecisionBody,
  type ShiftEvent,
  type Entry,
  type EntryBody,
  type ShiftState,
  type StepBody
} from '@shared/model/shift'
import { utcClock, type Instant } from '@shared/model/time'
import { NOOP } from '@shared/model/window'
import type { PackedShift } from './loaded-day'
import type { ShiftInput } from './shift-jobs'

export function packShift(store: Store, { day, history, spec }: NewShift): PackedShift {
  const { source, settings, seed } = spec
  return {
    day: store.days.read(day),
    history: history.map((version) => store.days.read(version)),
    spec: { source, settings, seed }
  }
}

/** An expiry only confirms what the clock has already ruled out, so it calls for no new plan. */
function outdatesPlan(entry: Entry): boolean {
  return entry.kind === 'decision' ? entry.verdict !== 'expired' : ['report', 'undo', 'schedule'].includes(entry.kind)
}

/** A shift's log in memory: on a live shift, the part that bears on its date. An entry is on disk before it counts. */
export class ShiftLog {
  shift: StoredShift
  /** Without the plans. */
  entries: ShiftEvent[]
  /** Why it takes no more entries: it was begun under another model. */
  readonly sealed: string | null
  /** Why it has no outcomes: an upgrade could not settle it. */
  readonly unsettled: string | null
  state: ShiftState
  /** The last search for recovery steps, with the last entry that it knew of. */
  foundSteps: { steps: RecoveryStep[]; clock: Instant; saw: number } | null = null
  private recorded: Map<string, FlightOutcome> | null = null
  private settledTo: number | null
  /** What the outcomes were last taken from. */
  private settledOn: Shown | null = null
  private plan: Entry<'advice'> | null
  private packed: PackedShift

  constructor(
    private readonly store: Store,
    id: number
  ) {
    this.shift = store.shifts.get(id)
    this.sealed = whySealed(this.shift.spec.exercise ? 'attempt' : 'shift', this.shift.model)
    this.unsettled = store.shifts.whyUnsettled(this.shift)
    this.packed = this.pack()
    this.settledTo = store.shifts.settledTo(id)
    this.entries = store.shifts.log(id, this.shift.spec.period)
    this.plan = store.shifts.advice(id)
    this.state = stateOf(this.shift.spec, this.entries)
  }

  get version(): number {
    return Math.max(this.lastEvent, this.plan?.seq ?? 0)
  }

  /** Changes whenever a plan that was begun before would be wrong. */
  get revision(): number {
    return this.entries.findLast(outdatesPlan)?.seq ?? 0
  }

  /** The last plan, as it was made. */
  get advice(): Advice | null {
    return this.plan?.advice ?? null
  }

  get needsPlan(): boolean {
    return !this.plan || this.isOvertaken || this.isPastStepOf(this.plan.advice.clock)
  }

  /** Whether the clock is in a later planning step than that moment. */
  isPastStepOf(moment: Instant): boolean {
    const { start, settings } = this.shift.spec
    const stepOf = (clock: Instant): number => Math.floor((clock - start) / settings.planning.step)
    return stepOf(moment) < stepOf(this.state.clock)
  }

  /** The recovery steps that were last found, less those that have been answered or have passed their deadline. */
  get standingSteps(): RecoveryStep[] {
    return this.stepsOpenAt(this.state.clock)
  }

  get rejectedSteps(): RecoveryStep[] {
    return this.state.steps.flatMap(({ verdict, step }) => (verdict === 'rejected' ? step : []))
  }

  /** Whether the last plan's figures are for another state than this. */
  get isPlanOutdated(): boolean {
    return this.isOvertaken || this.advice?.clock !== this.state.clock
  }

  /** The last plan, less what has been decided or has passed its deadline. */
  get standingAdvice(): Advice | null {
    const { advice } = this
    if (!advice) return null
    const decided = new Set(this.state.decisions.filter(pins).map(({ flight }) => flight))
    const orders = new Set(this.state.decisions.map(({ seq }) => seq))
    const stands = ({ flight, decideBy }: Recommendation): boolean =>
      !decided.has(flight) && decideBy >= this.state.clock
    return {
      ...advice,
      recommendations: advice.recommendations.filter(stands),
      belowThreshold: advice.belowThreshold.filter(stands),
      withdrawn: advice.withdrawn.filter(({ flight }) => !decided.has(flight)),
      toWithdraw: advice.toWithdraw?.filter(({ order }) => orders.has(order))
    }
  }

  get input(): ShiftInput {
    return { shift: this.packed, moment: momentOf(this.shift.spec, this.state) }
  }

  /** As they were recorded. */
  get outcomes(): FlightOutcomes {
    return this.loadOutcomes()
  }

  /** The last entry that is not a plan. */
  get lastEvent(): number {
    return this.entries.at(-1)?.seq ?? 0
  }

  /** Records what has become of the flights, unless that is done. `look` gives what is known as the log stands. */
  async settle(look: () => Promise<Shown>): Promise<void> {
    const seq = this.lastEvent
    const isDone = (): boolean => this.settledTo !== null && this.settledTo >= seq
    if (this.sealed || isDone()) return
    const known = await look()
    if (isDone()) return
    const news = newsIn(known, this.outcomes)
    this.store.shifts.settle(this.shift.id, seq, known.clock, news)
    this.settledTo = seq
    this.settledOn = known
    for (const outcome of news) this.loadOutcomes().set(outcome.id, outcome)
  }

  /** The picture, with what was recorded in place of what today's model makes of it. */
  asRecorded<Picture extends Shown>(picture: Picture): Picture {
    if (this.unsettled) return scheduleOnly(picture)
    return picture === this.settledOn ? picture : withOutcomes(picture, this.outcomes)
  }

  checkUnsealed(): void {
    if (this.sealed) throw new InputError(this.sealed)
  }

  append(bodies: readonly EntryBody[], by: string | null): Entry[] {
    this.checkUnsealed()
    const entries = this.stamped(bodies, by)
    this.store.shifts.append(this.shift.id, entries)
    for (const entry of entries) {
      if (entry.kind === 'advice') this.plan = entry
      else this.entries.push(entry)
    }
    this.state = stateOf(this.shift.spec, this.entries)
    return entries
  }

  /** Puts a live shift on other days, and says so in the log. `storeDays` is part of the same write. */
  move(to: NewShift, note: Extract<EntryBody, { kind: 'schedule' }>, storeDays?: () => void): void {
    const { shifts, days } = this.store
    const { id } = this.shift
    this.store.transaction(() => {
      shifts.append(id, this.stamped([note], null))
      storeDays?.()
      shifts.move(id, to)
      days.collect()
    })
    this.shift = shifts.get(id)
    this.packed = this.pack()
    this.entries = shifts.log(id, to.spec.period)
    this.state = stateOf(to.spec, this.entries)
    this.recorded = this.settledOn = null
  }

  /** Moves the clock. A recommendation whose deadline it passes is logged as expired. */
  moveClock(to: Instant): void {
    const passed = this.standingAdvice?.recommendations.filter(({ decideBy }) => decideBy < to) ?? []
    const expiries = passed.map(({ flight, action, saving, decideBy }): DecisionBody => ({
      kind: 'decision',
      flight,
      action: NOOP,
      verdict: 'expired',
      reason: `not decided by ${utcClock(decideBy)}`,
      saving: 0,
      recommended: { action, saving }
    }))
    const open = this.stepsOpenAt(to)
    const lapsed = this.standingSteps
      .filter((step) => !open.includes(step))
      .map((step): StepBody => ({ kind: 'step', verdict: 'expired', step, source: 'card', reason: '' }))
    this.append([...expiries, ...lapsed, { kind: 'clock', to }], null)
  }

  private stepsOpenAt(clock: Instant): RecoveryStep[] {
    const { plan } = this
    const found = plan?.advice.steps ? { ...plan.advice, steps: plan.advice.steps, saw: plan.seq } : this.foundSteps
    if (!found) return []
    const answers = this.state.steps.filter(({ verdict }) => verdict !== 'expired')
    const isAnswered = (card: RecoveryStep): boolean =>
      answers.some(({ seq, verdict, step }) =>
        verdict === 'rejected' ? step.id === card.id : seq > found.saw && shareAircraft(step, card)
      )
    // One that was due at once lasts for its planning step, or a live clock would take it away unread.
    const lastMoment = ({ decideBy }: RecoveryStep): Instant =>
      decideBy > found.clock ? decideBy : found.clock + this.shift.spec.settings.planning.step - 1
    return found.steps.filter((card) => clock <= lastMoment(card) && !isAnswered(card))
  }

  private pack(): PackedShift {
    const { id, spec } = this.shift
    const live = spec.source === 'live' && { from: spec.period?.from ?? spec.start, astray: spec.period?.astray }
    return { ...packShift(this.store, this.shift), id, ...live, ...(this.sealed !== null && { sealed: true }) }
  }

  private stamped(bodies: readonly EntryBody[], by: string | null): Entry[] {
    const batch = this.version + 1
    const stamp = { batch, at: this.state.clock, writtenAt: new Date().toISOString(), by }
    return bodies.map((body, index) => ({ ...body, ...stamp, seq: batch + index }))
  }

  private get isOvertaken(): boolean {
    return (this.plan?.saw ?? this.plan?.seq ?? 0) < this.revision
  }

  private loadOutcomes(): Map<string, FlightOutcome> {
    const { id, spec } = this.shift
    return (this.recorded ??= new Map(this.store.shifts.outcomes(id, undefined, spec.period?.since)))
  }
}
