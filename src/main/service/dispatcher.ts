import type { CommandTable } from '@shared/api/command'
import { COMMANDS } from '@shared/api/table'
import { InputError } from '@shared/model/input-error'
import type { AnyFeature } from './features'

type Handler = (input: unknown) => unknown

const commands: CommandTable = COMMANDS

/** The one way to a handler: nothing reaches it that its command's schema has not passed. */
export class Dispatcher {
  private readonly handlers = new Map<string, Handler>()

  constructor(features: AnyFeature[]) {
    for (const [name, handler] of features.flatMap((feature) => Object.entries<Handler>(feature.handlers))) {
      if (this.handlers.has(name)) throw new Error(`${name} has two handlers`)
      this.handlers.set(name, handler)
    }
  }

  async dispatch(name: string, input: unknown): Promise<unknown> {
    const handler = this.handlers.get(name)
    if (!handler || !Object.hasOwn(commands, name)) throw new InputError(`There is no command named ${name}.`)
    const parsed = commands[name].input.safeParse(input)
    if (parsed.success) return await handler(parsed.data)
    const faults = parsed.error.issues.map((issue) => [issue.path.join('.'), issue.message].filter(Boolean).join(': '))
    throw new InputError(faults.slice(0, 10).join('; '))
  }
}
