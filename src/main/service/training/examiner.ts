import { Cancelled } from '@shared/api/failure'
import { DEBRIEF_TASK, type DebriefView } from '@shared/api/training'
import { YARDSTICKS, type Debrief, type Yardstick } from '@shared/model/debrief'
import { MODEL_VERSION } from '@shared/model/model-version'
import type { Context } from '../context'
import { HAS_THIRD_CORE } from '../shifts/workers'
import { finishedAttempt, unsealed } from './attempts'
import { completeDebrief, makeDebrief, viewOf } from './debrief'
import { Yardsticks } from './yardsticks'

/** Makes each debrief once, and gets ahead with the part that does not depend on the attempt. */
export class Examiner {
  /** Of the exercise that was in use last. */
  private yardsticks: Yardsticks | null = null
  private preparing: { exercise: number } | null = null
  private stop = new AbortController()
  private readonly making = new Map<number, Promise<Debrief>>()

  constructor(private readonly context: Context) {}

  /** Works out an exercise's yardsticks on one core at low priority. Settles, and never rejects, when it has stopped. */
  async prepare(exercise: number, names: readonly Yardstick[] = YARDSTICKS): Promise<void> {
    if (this.preparing?.exercise === exercise) return
    const mine = (this.preparing = { exercise })
    // Giving way between steps keeps the worker, which has the day loaded.
    const giveWay = (): void => {
      if (this.preparing !== mine) throw new Cancelled()
    }
    const options = { background: true, signal: this.stop.signal }
    try {
      const yardsticks = this.yardsticksOf(exercise)
      for (const name of names) await yardsticks.resultOf(name, options, giveWay)
    } catch (error) {
      if (!(error instanceof Cancelled)) this.context.log.error('Preparing a debrief failed', error)
    } finally {
      if (this.preparing === mine) this.preparing = null
    }
  }

  rest(): void {
    this.stop.abort()
    this.stop = new AbortController()
    this.preparing = null
  }

  /** Unless it must be `whole`, it does not wait for SMS, which takes as long as all the rest. */
  async debrief(id: number, whole: boolean): Promise<DebriefView> {
    const { store } = this.context
    for (;;) {
      const attempt = finishedAttempt(store, id)
      const stored = store.attempts.debrief(id)
      if (stored && (stored.results.sms || !whole || attempt.model !== MODEL_VERSION)) return viewOf(store, id, stored)
      await (this.making.get(id) ?? this.make(id, unsealed(attempt).exercise, stored))
    }
  }

  private make(id: number, exercise: number, begun: Debrief | null): Promise<Debrief> {
    const { store, tasks } = this.context
    this.preparing = null
    if (!begun && HAS_THIRD_CORE) void this.prepare(exercise, ['sms'])
    const making = tasks.run(DEBRIEF_TASK, async (task) => {
      const yardsticks = this.yardsticksOf(exercise)
      const debrief = await (begun
        ? completeDebrief(begun, yardsticks, task)
        : makeDebrief(this.context, id, yardsticks, task))
      store.attempts.putDebrief(id, debrief)
      return debrief
    })
    this.making.set(id, making)
    return making.finally(() => this.making.delete(id))
  }

  private yardsticksOf(exercise: number): Yardsticks {
    if (this.yardsticks?.exercise.id !== exercise)
      this.yardsticks = new Yardsticks(this.context, this.context.store.exercises.get(exercise))
    return this.yardsticks
  }
}
