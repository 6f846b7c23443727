import { join } from 'node:path'
import { z } from 'zod'
import { writeAtomic } from '@main/disk/write-atomic'
import { flightName } from '@shared/model/flight'
import type { OrderNotice } from '@shared/views/desk'
import type { Context } from '../../context'
import type { OrderedShift } from './ordered-shift'
import { noticesIn } from './notices'

const RETRY_AFTER_MILLIS = 5000
/** `sentTo` is the last entry of the log whose notices are all written. */
const stateSchema = z.object({ folder: z.string(), sentTo: z.int() })

export const outboxKey = (shift: number): string => `shifts.outbox.${shift}`

/** In order of name, they are in the order in which they were given. */
function fileName(shift: number, { seq, station, flight, kind }: OrderNotice, taken: Set<string>): string {
  const parts = [
    `shift${shift}`,
    String(seq).padStart(7, '0'),
    station,
    flightName(flight),
    kind === 'order' ? '2-order' : '1-withdrawn'
  ]
  const stem = parts.join('-').replace(/[^\w-]/g, '_')
  // One step can tell a station several things under one flight number.
  let name = stem
  for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}`
  taken.add(name)
  return `${name}.txt`
}

/** Writes each order and withdrawal to a folder, as a file of its own. What cannot be written waits until it can. */
export class Outbox {
  fault: string | null = null
  private writing = Promise.resolve()
  private retry: NodeJS.Timeout | undefined
  private closed = false

  constructor(
    private readonly context: Context,
    private readonly shift: OrderedShift
  ) {}

  get folder(): string | null {
    return this.state?.folder ?? null
  }

  use(folder: string | null): void {
    const { preferences } = this.context.store
    const { id, log } = this.shift
    log.checkUnsealed()
    // What the old folder could not take goes to the new one.
    if (folder === null) preferences.delete(outboxKey(id))
    else preferences.set(outboxKey(id), { folder, sentTo: this.state?.sentTo ?? log.lastEvent })
    this.tell(null)
    this.send()
  }

  send(): void {
    if (this.closed) return
    clearTimeout(this.retry)
    this.writing = this.writing
      .then(() => this.write())
      .catch((error: unknown) => {
        const cause = error instanceof Error ? error.message : String(error)
        if (cause !== this.fault) this.tell(cause)
        this.retry = setTimeout(() => this.send(), RETRY_AFTER_MILLIS).unref()
      })
  }

  close(): Promise<void> {
    this.send()
    this.closed = true
    return this.writing
  }

  private get state(): z.infer<typeof stateSchema> | null {
    return this.context.store.preferences.get(outboxKey(this.shift.id), stateSchema)
  }

  private async write(): Promise<void> {
    const { state, shift } = this
    const entries = state
      ? shift.log.entries.filter(({ kind }) => kind === 'decision' || kind === 'step' || kind === 'undo')
      : []
    const sentTo = entries.at(-1)?.seq ?? 0
    if (!state || sentTo <= state.sentTo) return
    const names = new Set<string>()
    for (const notice of noticesIn(entries, (await shift.picture()).flights))
      if (notice.seq > state.sentTo)
        await writeAtomic(join(state.folder, fileName(shift.id, notice, names)), `${notice.text}\n`)
    if (this.folder === state.folder) this.context.store.preferences.set(outboxKey(shift.id), { ...state, sentTo })
    if (this.fault !== null) this.tell(null)
  }

  private tell(fault: string | null): void {
    this.fault = fault
    this.context.emit('shifts.orderSetupChanged', { shift: this.shift.id })
  }
}
