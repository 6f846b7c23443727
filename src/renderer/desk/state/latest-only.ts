/** Runs `work` one call at a time. Calls made meanwhile share one further run, so a slow answer builds no backlog. */
export function latestOnly(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | null = null
  let waiting: Promise<void> | null = null
  const start = (): Promise<void> => {
    waiting = null
    return (running = work().finally(() => (running = null)))
  }
  return () => waiting ?? (running ? (waiting = running.then(start, start)) : start())
}
