import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Store } from '@main/store/store'
import { draw, streamKey } from '@shared/model/random'
import { serve, type Served } from '../served'
import { tempDir } from '../temp'

/** Work that goes on until the process is killed, and that remembers what it was told had been stored. */
export interface Workload {
  /** Calls `underWay` when it has begun to write. It ends only by failing, as the kill makes it. */
  run(app: Served, underWay: () => void): Promise<unknown>
  /** Throws unless the store holds all that was acknowledged, and nothing in part. */
  check(store: Store): void
  acknowledged(): number
}

const LATEST_KILL_MILLIS = 400

function checkStore(dataDir: string, workload: Workload) {
  const store = new Store(dataDir)
  try {
    assert.equal(store.db.pragma('integrity_check', { simple: true }), 'ok')
    assert.deepEqual(store.db.pragma('foreign_key_check'), [])
    workload.check(store)
  } finally {
    store.close()
  }
}

/** Starts the application on one store again and again, and kills it each time at a seeded moment of the work. */
export async function killRepeatedly(workload: Workload, kills: number, seed = 1) {
  const dataDir = tempDir()
  for (let round = 0; round < kills; round++) {
    // A killed process leaves its uploads behind.
    await using app = await serve(dataDir, { TMPDIR: tempDir() })
    const underWay = Promise.withResolvers<void>()
    const ended = workload.run(app, underWay.resolve)
    const moment = underWay.promise.then(() => sleep(draw(streamKey(seed, 'kill'), round) * LATEST_KILL_MILLIS))
    await Promise.race([moment, ended.then(() => assert.fail('The work ended before it was killed'))])
    await app.kill()
    // This is how fetch reports a lost connection.
    await assert.rejects(ended, TypeError)
    checkStore(dataDir, workload)
  }
  return workload.acknowledged()
}
