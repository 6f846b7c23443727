import type { Emit } from '@shared/api/table'
import type { JobOptions } from '../jobs/job'

/** Work that a dialog follows and stops by itself: the shell's progress card cannot be reached behind a dialog. */
export class Tickets {
  private readonly running = new Map<string, AbortController>()

  constructor(private readonly emit: Emit) {}

  async run<Result>(ticket: string | undefined, work: (options: JobOptions) => Promise<Result>): Promise<Result> {
    if (ticket === undefined) return work({})
    const controller = new AbortController()
    this.running.set(ticket, controller)
    try {
      return await work({
        signal: controller.signal,
        onProgress: (progress) => this.emit('days.progress', { ticket, progress })
      })
    } finally {
      this.running.delete(ticket)
    }
  }

  stop(ticket: string): void {
    this.running.get(ticket)?.abort()
  }
}
