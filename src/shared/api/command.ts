import type { z } from 'zod'

/** A request that the renderer may make. Inputs and results travel as JSON. */
interface Command<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  input: Schema
  /** Whether it may change the store. */
  writes: boolean
  /** Never set: it carries the result's type. */
  result?: [Result]
}

export type CommandTable = Record<string, Command>
export type ResultOf<C extends Command> = NonNullable<C['result']>[0]

interface Declaration<Schema extends z.ZodType> {
  returns<Result = void>(): Command<Schema, Result>
}

export function reads<Schema extends z.ZodType>(input: Schema): Declaration<Schema> {
  return { returns: () => ({ input, writes: false }) }
}

export function writes<Schema extends z.ZodType>(input: Schema): Declaration<Schema> {
  return { returns: () => ({ input, writes: true }) }
}
