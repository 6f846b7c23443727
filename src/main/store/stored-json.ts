import type { z } from 'zod'
import { InputError } from '@shared/model/input-error'

/** Gives the reader of the JSON columns of one kind of thing: `shift`, `exercise`. */
export function jsonReader(thing: string): <Value>(schema: z.ZodType<Value>, json: string) => Value {
  return (schema, json) => {
    try {
      return schema.parse(JSON.parse(json))
    } catch (cause) {
      throw new InputError(`A stored ${thing} is damaged. Restore a backup in Settings.`, { cause })
    }
  }
}
