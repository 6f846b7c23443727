interface SearchProgress {
  /** From 0 to 1. */
  done: number
  cost: number
}

/** It stops at whichever limit comes first, or at the signal, and gives the best plan that it has by then. */
export interface SearchOptions {
  seed: number
  /** Trials. The same problem, seed and work always give the same plan. */
  work?: number
  seconds?: number
  signal?: AbortSignal
  onProgress?: (progress: SearchProgress) => void
}

const PAUSE_EVERY_MS = 100

/** Counts the trials and the time, and lets the rest of the thread have a turn. */
export class Effort {
  work = 0
  private readonly most: number
  private least = Infinity
  private readonly began = performance.now()
  private paused = this.began
  private stopped = false

  /** The trials get this share of the time. */
  constructor(
    private readonly options: SearchOptions,
    private readonly share: number
  ) {
    this.most = options.work ?? (options.seconds === undefined ? 0 : Infinity)
  }

  /** No more trials are to be made. */
  get spent(): boolean {
    return this.stopped || this.work >= this.most
  }

  /** Gives the seconds that are left in all. */
  async check(cost: number): Promise<number> {
    const { seconds = Infinity, signal, onProgress } = this.options
    const used = (): number => (performance.now() - this.began) / 1000
    this.least = Math.min(this.least, cost)
    if (performance.now() - this.paused > PAUSE_EVERY_MS) {
      onProgress?.({ done: Math.min(Math.max(this.work / this.most || 0, used() / seconds), 1), cost: this.least })
      await new Promise((resolve) => setImmediate(resolve))
      this.paused = performance.now()
    }
    this.stopped = used() >= this.share * seconds || signal?.aborted === true
    return signal?.aborted ? 0 : seconds - used()
  }
}
