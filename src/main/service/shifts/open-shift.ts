import { setTimeout as sleep } from 'node:timers/promises'
import type { StepsDecided } from '@shared/api/recovery'
import type { AdviceView, LogLine, OpenedShift, ShiftView } from '@shared/api/shifts'
import type { Explanation } from '@shared/model/advice'
import type { Choice, Consequences, Picture, Refusal } from '@shared/views/desk'
import type { StepChoice } from '@shared/views/recovery'
import type { FlightId } from '@shared/model/flight'
import { InputError } from '@shared/model/input-error'
import type { Report } from '@shared/model/report'
import { noticeOf } from '@shared/model/settings'
import type { Entry } from '@shared/model/shift'
import { MINUTES_PER_DAY, midnightUtc, type Instant, type Minutes } from '@shared/model/time'
import type { Context } from '../context'
import { Adviser } from './adviser'
import { Authors, replacements, type IsOwn } from './authors'
import { logLines } from './log-lines'
import type { Delivery } from './messages-job'
import { Outbox } from './orders/outbox'
import { StandingOrders } from './orders/standing-orders'
import { StepFinder } from './recovery/step-finder'
import { ShiftLog } from './shift-log'
import { entriesToUndo, stepsToUndo, type Step } from './undo'
import { HAS_THIRD_CORE, VIEWER } from './workers'

/** By then a date's last flight has landed, in any zone and however late. */
const LONGEST_SHIFT: Minutes = 4 * MINUTES_PER_DAY

/** On two cores, the first plan has them to itself for up to this long. */
const HEAD_START_MILLIS = 5000

export function lastClockOf(date: string): Instant {
  return midnightUtc(date) + LONGEST_SHIFT
}

interface Waiting {
  deliveries: { text: Delivery; by: string | null }[]
  answers: Promise<(Entry[] | string)[]>
}

/** The shift on the desk. Changes take turns, so that each is checked against the state that it is written to. */
export class OpenShift {
  readonly log: ShiftLog
  readonly adviser: Adviser
  readonly authors: Authors
  readonly standingOrders: StandingOrders
  readonly outbox: Outbox
  private readonly finder: StepFinder
  private turn: Promise<unknown> = Promise.resolve()
  /** Why a live shift cannot move on to its next date. */
  protected trouble: string | null = null
  /** The deliveries of messages that are the last change in the queue. */
  private waiting: Waiting | null = null
  private closed = false
  private warm = false
  /** Settles when work that the first plan does not need may begin. */
  private headStart: Promise<void> | undefined
  /** A change's outcomes and the view that follows it need the same one. */
  private lastPicture: { event: number; picture: Picture } | null = null

  constructor(
    protected readonly context: Context,
    readonly id: number,
    Planning = Adviser
  ) {
    this.log = new ShiftLog(context.store, id)
    this.authors = new Authors(this.log)
    this.adviser = new Planning(context, this.log, {
      announce: () => this.afterPlanning(),
      inTurn: (work) => this.inTurn(work)
    })
    this.finder = new StepFinder(context, this.log, {
      announce: () => this.announceAdvice(),
      picture: () => this.picture()
    })
    this.standingOrders = new StandingOrders(context, this)
    this.outbox = new Outbox(context, this)
    this.outbox.send()
  }

  get live(): boolean {
    return this.log.shift.spec.source === 'live'
  }

  async describe(): Promise<OpenedShift> {
    const { settings, seed } = this.log.shift.spec
    const { edition } = this
    const day = await this.context.jobs.run('shiftBoard', { shift: this.log.input.shift }, VIEWER)
    return {
      summary: this.context.store.shifts.summary(this.id),
      settings,
      seed,
      edition,
      unsettled: this.log.unsettled,
      ...day
    }
  }

  async picture(): Promise<Picture> {
    const event = this.log.lastEvent
    if (this.lastPicture?.event === event) return this.lastPicture.picture
    const picture = await this.context.jobs.run('shiftPicture', this.log.input, VIEWER)
    this.lastPicture = { event, picture }
    return picture
  }

  /** Unless they must be `whole`, a live shift leaves out those that no longer bear on its date. */
  lines(whole = false): Promise<LogLine[]> {
    return this.inTurn(async () => {
      await this.settle()
      const { shifts } = this.context.store
      const { spec } = this.log.shift
      return whole && spec.period
        ? logLines(spec, shifts.log(this.id), shifts.outcomes(this.id))
        : logLines(spec, this.log.entries, this.log.outcomes)
    })
  }

  view(): Promise<Omit<ShiftView, 'watching' | 'posts'>> {
    return this.inTurn(async () => {
      await this.settle()
      const picture = this.log.asRecorded(await this.picture())
      void this.warmUp(picture)
      const { decisions, reports, messages, steps } = this.log.state
      const { dueBefore, edition, trouble } = this
      return { ...this.adviceView(), picture, dueBefore, edition, trouble, decisions, reports, messages, steps }
    })
  }

  explain(flight: FlightId): Promise<Explanation> {
    return this.context.jobs.run('shiftExplanation', { ...this.log.input, advice: this.log.advice, flight }, VIEWER)
  }

  advance(to: Instant): Promise<void> {
    return this.change(() => {
      if (to < this.log.state.clock)
        throw new InputError('The clock only moves forward. Start another shift to go back.')
      if (to > lastClockOf(this.log.shift.date)) throw new InputError('That is long after the last flight of this day.')
      if (to > this.log.state.clock) this.log.moveClock(to)
    })
  }

  decide(
    wanted: Choice[],
    by: string,
    isOwn: IsOwn = (entry) => entry.by === by
  ): Promise<{ decided: Entry<'decision'>[]; refused: Refusal[] }> {
    return this.change(async () => {
      const asked = replacements(wanted, this.log.state.decisions, isOwn)
      const choices = wanted.filter((choice) => !asked.some(({ flight }) => flight === choice.flight))
      const input = { ...this.log.input, advice: this.log.advice, choices, outdated: this.log.isPlanOutdated }
      const { decisions, refused } = await this.context.jobs.run('shiftRuling', input, VIEWER)
      return {
        decided: this.log.append(decisions, by).filter((entry) => entry.kind === 'decision'),
        refused: [...asked, ...refused]
      }
    })
  }

  decideSteps(choices: StepChoice[], by: string): Promise<StepsDecided> {
    return this.change(() => this.ruleOnSteps(choices, by))
  }

  /** Throws unless steps can be priced and taken here. */
  checkRecovery(): void {
    this.log.checkUnsealed()
  }

  /** Makes the plan and finds the steps, where the log calls for them. */
  keepUp(): void {
    const planned = this.adviser.refresh()
    if (this.headStart) return this.finder.refresh()
    this.headStart = HAS_THIRD_CORE
      ? Promise.resolve()
      : Promise.race([planned, sleep(HEAD_START_MILLIS, undefined, { ref: false })])
    void this.headStart.then(() => this.finder.refresh())
  }

  preview(report: Report): Promise<Consequences> {
    return this.context.jobs.run('shiftPreview', { ...this.log.input, report }, VIEWER)
  }

  report(report: Report, by: string): Promise<void> {
    return this.change(async () => {
      const checked = await this.context.jobs.run('shiftReport', { ...this.log.input, report }, VIEWER)
      this.log.append([{ kind: 'report', report: checked }], by)
    })
  }

  /**
   * With no `by` they come from the watched folder, one message to a text. Deliveries that queue up are read together,
   * so that a feed cannot outrun the shift.
   */
  async messages(text: Delivery, by: string | null): Promise<Entry<'message'>[]> {
    const waiting = (this.waiting ??= this.queueDeliveries())
    const place = waiting.deliveries.push({ text, by }) - 1
    const answer = (await waiting.answers)[place]
    if (typeof answer === 'string') throw new InputError(answer)
    return answer.filter((entry) => entry.kind === 'message')
  }

  undo(entry: number | undefined, by: string, isOwn: IsOwn = (step) => step.by === by): Promise<Step[]> {
    return this.change(async () => {
      const steps = stepsToUndo(this.log, await this.picture(), entry, isOwn)
      const entries = entriesToUndo(this.log, steps)
      this.log.append([{ kind: 'undo', entries }], by)
      return steps
    })
  }

  replan(): void {
    void this.adviser.refresh({ force: true })
    this.finder.refresh()
    this.announceAdvice()
  }

  /** Runs `work` in its turn, then plans again and tells the desk if it wrote anything. */
  change<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    this.waiting = null
    return this.inTurn(async () => {
      this.log.checkUnsealed()
      // An attempt is played back step by step, so none may pass unrecorded.
      if (this.log.shift.spec.exercise) await this.settle()
      const before = this.log.lastEvent
      try {
        await this.catchUp()
        return await work()
      } finally {
        if (this.log.lastEvent > before) this.announceChange()
      }
    })
  }

  /** Settles when the change that is under way has been written. */
  async close(): Promise<void> {
    this.closed = true
    this.adviser.close()
    this.finder.close()
    // That change adds a turn, for its outcomes.
    for (let turn; turn !== this.turn;) await (turn = this.turn)
    await this.outbox.close()
  }

  /** Whatever has to be written before a change can be judged. */
  protected async catchUp(): Promise<void> {}

  protected get dueBefore(): Instant {
    return this.log.state.clock + noticeOf(this.log.shift.spec.settings)
  }

  protected adviceView(): AdviceView {
    const { version, standingAdvice: advice } = this.log
    return { version, advice, planning: this.adviser.planning, recovery: this.finder.cards }
  }

  protected async ruleOnSteps(choices: StepChoice[], by: string): Promise<StepsDecided> {
    const input = { ...this.log.input, choices }
    const { entries, refused } = await this.context.jobs.run('shiftStepRuling', input, VIEWER)
    return { decided: this.log.append(entries, by).filter((entry) => entry.kind === 'step'), refused }
  }

  private queueDeliveries(): Waiting {
    const deliveries: Waiting['deliveries'] = []
    const shut = (): void => {
      if (this.waiting?.deliveries === deliveries) this.waiting = null
    }
    const answers = this.change(async () => {
      shut()
      const input = {
        ...this.log.input,
        deliveries: deliveries.map(({ text }) => text),
        earlier: this.log.state.messages
      }
      const read = await this.context.jobs.run('shiftMessages', input, VIEWER)
      return read.map((bodies, index) =>
        typeof bodies === 'string' ? bodies : this.log.append(bodies, deliveries[index].by)
      )
    })
    return { deliveries, answers: answers.finally(shut) }
  }

  private get edition(): number {
    return this.log.entries.findLast(({ kind }) => kind === 'schedule')?.seq ?? 0
  }

  /** The first explanation has to learn the forecast. Asking for one now spares the first selection that wait. */
  private async warmUp({ flights }: Picture): Promise<void> {
    const flight = this.warm ? undefined : flights.find(({ phase }) => phase === 'scheduled')
    this.warm = true
    await this.headStart
    // A fault will show when a flight is really asked about.
    if (flight && !this.closed) await this.explain(flight.id).catch(() => undefined)
  }

  private settle(): Promise<void> {
    return this.log.settle(() => this.picture())
  }

  /** The change's answer does not wait for it, but closing does. After a failure, the next turn tries again. */
  protected settleSoon(): void {
    this.turn = this.turn
      .then(() => this.settle())
      .catch((error: unknown) => this.context.log.error('Outcomes could not be recorded', error))
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(() => {
      if (this.closed) throw new InputError('That shift is no longer open.')
      return work()
    })
    this.turn = result.catch(() => undefined)
    return result
  }

  private announceChange(): void {
    this.settleSoon()
    this.keepUp()
    // The view takes a moment, and the plan must not pass for current meanwhile.
    if (this.adviser.planning.state === 'working' || this.finder.cards.state === 'working') this.announceAdvice()
    this.context.emit('shifts.changed', { shift: this.id, version: this.log.version })
  }

  private afterPlanning(): void {
    this.announceAdvice()
    if (this.adviser.planning.state === 'failed') return
    this.standingOrders
      .carryOut()
      .catch(
        (error: unknown) => this.closed || this.context.log.error('A standing order could not be carried out', error)
      )
  }

  private announceAdvice(): void {
    this.outbox.send()
    this.context.emit('shifts.advised', { shift: this.id, ...this.adviceView() })
  }
}
