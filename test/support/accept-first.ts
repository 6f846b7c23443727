import { setTimeout as sleep } from 'node:timers/promises'
import type { Call } from '@shared/api/table'

/** Opens the shift, waits for its plan and accepts the first recommendation. Gives that flight. */
export async function acceptFirst(call: Call, shift: number) {
  await call('shifts.open', { shift })
  for (; ; await sleep(300)) {
    const { advice, planning } = await call('shifts.view', { shift })
    if (planning.state === 'failed') throw new Error(planning.cause)
    if (!advice) continue
    const [{ flight, action }] = advice.recommendations
    await call('shifts.decide', { shift, by: 'Desk A', choices: [{ kind: 'accept', flight, action }] })
    return flight
  }
}
