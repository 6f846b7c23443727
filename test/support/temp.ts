import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const root = mkdtempSync(join(process.env.OFFBLOCK_TEST_TMP ?? tmpdir(), 'offblock-test-'))
process.on('exit', () => rmSync(root, { recursive: true, force: true }))

/** An empty folder that is deleted when the run ends. */
export function tempDir() {
  return mkdtempSync(join(root, 'dir-'))
}
