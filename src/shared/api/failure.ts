import { InputError } from '../model/input-error'

/** The user stopped the work. It is no fault, and is not shown as one. */
export class Cancelled extends Error {
  override name = 'Cancelled'

  constructor() {
    super('Cancelled')
  }
}

/** An error on its way to another thread or process. */
export interface Failure {
  kind: 'input' | 'cancelled' | 'fault'
  message: string
  stack?: string
}

export type Reply = { value: unknown } | { failure: Failure }

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { kind: 'input', message: error.message }
  if (error instanceof Cancelled) return { kind: 'cancelled', message: error.message }
  return { kind: 'fault', message: messageOf(error), stack: error instanceof Error ? error.stack : undefined }
}

export function fromFailure({ kind, message, stack }: Failure): Error {
  if (kind === 'input') return new InputError(message)
  if (kind === 'cancelled') return new Cancelled()
  return Object.assign(new Error(message), stack ? { stack } : {})
}
