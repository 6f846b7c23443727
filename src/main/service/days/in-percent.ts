import type { ReportProgress } from '../jobs/job'

/** Passes a fraction on only when its percentage has changed. */
export function inPercent(progress: ReportProgress, message: string): (fraction: number) => void {
  let last = -1
  return (fraction) => {
    const done = Math.floor(fraction * 100)
    if (done !== last) progress({ done: (last = done), total: 100, message })
  }
}
