import { Cancelled, messageOf } from '@shared/api/failure'
import { STUDY_TASK } from '@shared/api/studies'
import { InputError } from '@shared/model/input-error'
import { whySealed } from '@shared/model/model-version'
import type { Context } from '../context'
import type { RunLog } from './run-log'
import { localRunPool, runStudy } from './runner'

export function storeLog({ store }: Context, id: number): RunLog {
  return {
    read: (run) => store.studies.readRun(id, run),
    write: (run, result) => store.studies.writeRun(id, run, result)
  }
}

/** The stored studies that are running now, each as a task, and why others stopped. */
export class RunningStudies {
  private readonly tasks = new Map<number, number>()
  private readonly endings = new Map<number, Promise<void>>()
  private readonly faults = new Map<number, string>()

  constructor(private readonly context: Context) {}

  stateOf(id: number): { task: number | null; fault: string | null } {
    return { task: this.tasks.get(id) ?? null, fault: this.faults.get(id) ?? null }
  }

  start(id: number): void {
    if (this.tasks.has(id)) return
    const { store, jobs, tasks, emit } = this.context
    const study = store.studies.get(id)
    const sealed = whySealed('study', study.model)
    if (sealed) throw new InputError(sealed)
    const pool = localRunPool(jobs, (day) => store.days.read(day))
    const running = tasks.run(`${STUDY_TASK}${study.name}`, async (task) => {
      this.tasks.set(id, task.id)
      await runStudy(study, storeLog(this.context, id), pool, task)
    })
    const ending = running
      .catch((error: unknown) => this.fail(id, error))
      .finally(() => {
        this.tasks.delete(id)
        this.endings.delete(id)
        emit('studies.changed', null)
      })
    this.endings.set(id, ending)
    this.faults.delete(id)
    emit('studies.changed', null)
  }

  /** Settles once the study writes no more. */
  async stop(id: number): Promise<void> {
    const task = this.tasks.get(id)
    if (task !== undefined) this.context.tasks.cancel(task)
    await this.endings.get(id)
  }

  async stopAll(): Promise<void> {
    await Promise.all([...this.tasks.keys()].map((id) => this.stop(id)))
  }

  private fail(id: number, error: unknown): void {
    if (error instanceof Cancelled) return
    const explained = this.context.store.explain(error)
    if (!(explained instanceof InputError)) this.context.log.error('A study failed', error)
    this.faults.set(id, messageOf(explained))
  }
}
