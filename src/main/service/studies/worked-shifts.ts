import { setImmediate as breathe } from 'node:timers/promises'
import type { WorkedShift } from '@main/report/studies/uptake'
import type { Store } from '@main/store/store'
import type { ShiftFilter } from '@shared/api/studies'
import { stateOf } from '@shared/model/shift'

/** The desk's shifts, oldest first. Attempts at exercises are not among them. */
export async function workedShifts({ shifts }: Store, filter: ShiftFilter): Promise<WorkedShift[]> {
  const worked: WorkedShift[] = []
  for (const { id, carrier, date, source } of shifts.list().reverse()) {
    if (carrier !== (filter.carrier ?? carrier) || (filter.liveOnly && source !== 'live') || !shifts.exists(id))
      continue
    const { spec } = shifts.get(id)
    const { decisions } = stateOf(spec, shifts.log(id))
    worked.push({ id, carrier, date, spec, decisions, basis: shifts.advice(id)?.advice.basis ?? null })
    await breathe()
  }
  return worked
}
