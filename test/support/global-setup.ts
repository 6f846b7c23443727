import { tempDir } from './temp'

/** Test workers are ended without running their exit handlers, so their folders go inside one of the runner's. */
export function setup() {
  process.env.OFFBLOCK_TEST_TMP = tempDir()
}
