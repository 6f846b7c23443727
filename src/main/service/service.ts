import { z } from 'zod'
import { Store } from '@main/store/store'
import { toFailure, type Reply } from '@shared/api/failure'
import type { Call, Emit, EventMessage } from '@shared/api/table'
import { InputError } from '@shared/model/input-error'
import type { Context } from './context'
import { Dispatcher } from './dispatcher'
import { createFeatures, type AnyFeature } from './features'
import { Files } from './files'
import type { Host } from './host'
import { createJobPool } from './jobs/pool'
import { Log } from './log'
import { Tasks } from './tasks'

const requestSchema = z.object({ name: z.string().max(100), input: z.unknown().optional() })

function parseRequest(text: string): z.infer<typeof requestSchema> {
  try {
    return requestSchema.parse(JSON.parse(text))
  } catch {
    throw new InputError('The request is not a command.')
  }
}

/** The whole product without a host. */
export class Service {
  readonly context: Context
  private readonly listeners = new Set<(event: EventMessage) => void>()
  private readonly features: AnyFeature[]
  private readonly dispatcher: Dispatcher

  constructor(host: Host) {
    const emit: Emit = (name, payload) => {
      for (const listener of this.listeners) listener({ name, payload } as EventMessage)
    }
    this.context = {
      store: new Store(host.dataDir),
      jobs: createJobPool(host.startWorker),
      tasks: new Tasks(emit),
      files: new Files(host, emit),
      log: new Log(host.dataDir),
      emit
    }
    this.features = createFeatures(this.context)
    this.dispatcher = new Dispatcher(this.features)
  }

  /** For hosts with a window. */
  start(): void {
    for (const feature of this.features) feature.start?.()
  }

  readonly call: Call = (name, ...[input]) => this.dispatcher.dispatch(name, input) as Promise<never>

  /** Answers the renderer's request, as text. It never fails. */
  answer(request: string): Promise<string> {
    return this.reply(() => {
      const { name, input } = parseRequest(request)
      return this.dispatcher.dispatch(name, input)
    })
  }

  /** The outcome of `work` as the text of a `Reply`. A fault's stack goes to the log and no further. */
  async reply(work: () => unknown): Promise<string> {
    try {
      return JSON.stringify({ value: await work() } satisfies Reply)
    } catch (error) {
      const { kind, message } = toFailure(error)
      if (kind === 'fault') this.context.log.error('A command failed', error)
      return JSON.stringify({ failure: { kind, message } } satisfies Reply)
    }
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: (event: EventMessage) => void): () => void {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  async close(): Promise<void> {
    for (const feature of this.features) await feature.close?.()
    await this.context.jobs.close()
    this.context.files.close()
    this.context.store.close()
  }
}
