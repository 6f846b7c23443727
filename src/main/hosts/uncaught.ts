import type { Log } from '@main/service/log'

/** For hosts that run for a whole shift: a stray fault in a timer or watcher is logged, and the desk stays up. */
export function logUncaughtErrors(log: Log): void {
  process.on('uncaughtException', (error) => {
    log.error('Nothing caught this', error)
    console.error(error)
  })
}
