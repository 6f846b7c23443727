import { CommanderError } from 'commander'
import { codeOf } from '@main/disk/disk-error'
import { Cancelled, messageOf } from '@shared/api/failure'
import { InputError } from '@shared/model/input-error'
import { keepHeapSmall } from '../heap'
import { clearProgress, printNotice } from './output'
import { createProgram } from './program'

const EXIT = { fault: 1, badInput: 2, interrupted: 130 }

function report(error: unknown): number {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput
  if (error instanceof InputError || error instanceof Cancelled) {
    printNotice(`offblock: ${error.message}`)
    return error instanceof Cancelled ? EXIT.interrupted : EXIT.badInput
  }
  if (codeOf(error) === 'ERR_DLOPEN_FAILED') {
    printNotice(`offblock: SQLite cannot be loaded. On Linux it needs glibc 2.34 or later. ${messageOf(error)}`)
    return EXIT.fault
  }
  clearProgress()
  console.error(error)
  return EXIT.fault
}

keepHeapSmall()

// A reader such as `head` may leave early.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error
  process.exit(0)
})

// Setting the code, where exiting would not, lets a pipe take all of a long result.
createProgram(process.argv[2])
  .then((program) => program.parseAsync())
  .catch((error: unknown) => (process.exitCode = report(error)))
