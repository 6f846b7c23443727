import { setTimeout as sleep } from 'node:timers/promises'
import { Cancelled } from '@shared/api/failure'
import type { ShiftEvent } from '@shared/model/shift'
import type { Picture } from '@shared/views/desk'
import type { StepCards } from '@shared/views/recovery'
import type { Context } from '../../context'
import { RETRY_AFTER_MILLIS, TRIES } from '../adviser'
import type { ShiftLog } from '../shift-log'
import { LIVE_PLANNER, PLANNER, ROUTER } from '../workers'

/** On a date with no more legs than this, the search is over in a moment, and follows the plan in its warm worker. */
const FEW_LEGS = 500

/** The queue's other cards stand when one is accepted, so there is one search a planning step, as in a replay. */
function isNews(entry: ShiftEvent): boolean {
  if (entry.kind === 'step') return entry.verdict === 'rejected' || entry.source !== 'card'
  return entry.kind === 'report' ? !entry.ofStep : entry.kind === 'undo' || entry.kind === 'schedule'
}

/** Keeps the queue's recovery steps in step with the log. They are not stored, but sought again. */
export class StepFinder {
  private running = false
  private legs: number | undefined
  private failure: string | null = null
  private readonly closing = new AbortController()

  constructor(
    private readonly context: Context,
    private readonly log: ShiftLog,
    private readonly desk: { announce(): void; picture(): Promise<Picture> }
  ) {}

  get cards(): StepCards {
    const steps = this.log.standingSteps
    if (this.failure !== null) return { steps, state: 'failed', cause: this.failure }
    return { steps, state: this.wanted ? 'working' : 'current' }
  }

  refresh(): void {
    if (this.running || !this.wanted) return
    this.running = true
    this.failure = null
    void this.catchUp()
  }

  close(): void {
    this.closing.abort()
  }

  private get wanted(): boolean {
    const { log } = this
    const { settings, exercise } = log.shift.spec
    // An exercise's steps are part of its one plan a step.
    if (this.closing.signal.aborted || log.sealed || exercise || !settings.recovery.cards) return false
    const found = log.foundSteps
    return !found || log.isPastStepOf(found.clock) || (log.entries.findLast(isNews)?.seq ?? 0) > found.saw
  }

  private async catchUp(): Promise<void> {
    const { signal } = this.closing
    for (let crashes = 0; this.wanted && this.failure === null;) {
      const began = performance.now()
      let rest = 0
      try {
        await this.search()
        // Under a feed there is always news, and the plan needs the processor more.
        if (this.log.shift.spec.source === 'live') rest = performance.now() - began
      } catch (error) {
        if (signal.aborted || error instanceof Cancelled) break
        this.context.log.error('The search for recovery steps failed', error)
        if (++crashes === TRIES) this.failure = error instanceof Error ? error.message : String(error)
        else rest = RETRY_AFTER_MILLIS
      }
      if (!signal.aborted) this.desk.announce()
      if (rest > 0 && this.wanted) await sleep(rest, undefined, { ref: false })
    }
    this.running = false
  }

  private async search(): Promise<void> {
    const { log } = this
    this.legs ??= (await this.desk.picture()).flights.filter(({ date }) => date === log.shift.date).length
    const planner = log.shift.spec.source === 'live' ? LIVE_PLANNER : PLANNER
    const options = { ...(this.legs > FEW_LEGS ? ROUTER : planner), signal: this.closing.signal }
    const asOf = { clock: log.state.clock, saw: log.lastEvent }
    const shown = log.foundSteps && !log.isPastStepOf(log.foundSteps.clock) ? log.standingSteps : []
    const input = { ...log.input, forbidden: log.rejectedSteps, shown }
    log.foundSteps = { ...asOf, steps: await this.context.jobs.run('shiftStepCards', input, options) }
  }
}
