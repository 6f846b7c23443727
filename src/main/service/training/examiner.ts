import { Cancelled } from '@shared/api/failure'
import { DEBRIEF_TASK, type DebriefView } from '@shared/api/training'
import { YARDSTICKS, type Debrief } from '@shared/model/debrief'
import type { Context } from '../context'
import { finishedAttempt } from './attempts'
import { makeDebrief, viewOf } from './debrief'
import { Yardsticks } from './yardsticks'

/** Makes each debrief once, and gets ahead with the part that does not depend on the attempt. */
export class Examiner {
  /** Of the exercise that was in use last. */
  private yardsticks: Yardsticks | null = null
  private preparing = new AbortController()
  private readonly making = new Map<number, Promise<Debrief>>()

  constructor(private readonly context: Context) {}

  /** Works out an exercise's yardsticks on one core at low priority. Settles, and never rejects, when it has stopped. */
  async prepare(exercise: number): Promise<void> {
    this.rest()
    const options = { background: true, signal: (this.preparing = new AbortController()).signal }
    try {
      const yardsticks = this.yardsticksOf(exercise)
      for (const name of YARDSTICKS) await yardsticks.resultOf(name, options)
    } catch (error) {
      if (!(error instanceof Cancelled)) this.context.log.error('Preparing a debrief failed', error)
    }
  }

  rest(): void {
    this.preparing.abort()
  }

  async debrief(id: number): Promise<DebriefView> {
    const { store } = this.context
    const { exercise } = finishedAttempt(store, id)
    return viewOf(store, id, store.attempts.debrief(id) ?? (await (this.making.get(id) ?? this.make(id, exercise))))
  }

  private make(id: number, exercise: number): Promise<Debrief> {
    const { store, tasks } = this.context
    this.rest()
    const making = tasks.run(DEBRIEF_TASK, async (task) => {
      const debrief = await makeDebrief(this.context, id, this.yardsticksOf(exercise), task)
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
