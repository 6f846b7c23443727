import { z } from 'zod'
import { checkedBackup, restoreBackup } from '@main/store/restore'
import { toFailure, type Reply } from '@shared/api/failure'
import type { Call, Emit, EventMessage } from '@shared/api/table'
import { InputError } from '@shared/model/input-error'
import type { Context } from './context'
import { Files } from './files'
import type { Host } from './host'
import { Log } from './log'
import { OpenStore } from './open-store'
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
  private readonly listeners = new Set<(event: EventMessage) => void>()
  private readonly open: () => OpenStore
  private current: OpenStore
  private restoring: Promise<unknown> | null = null
  private started = false

  constructor(private readonly host: Host) {
    const emit: Emit = (name, payload) => {
      for (const listener of this.listeners) listener({ name, payload } as EventMessage)
    }
    const lasting = { tasks: new Tasks(emit), files: new Files(host, emit), log: new Log(host.dataDir), emit }
    this.open = () => new OpenStore(host, lasting, (name) => this.restore(name))
    this.current = this.open()
  }

  /** Its store and jobs are new ones after a restore. */
  get context(): Context {
    return this.current.context
  }

  /** For hosts with a window. */
  start(): void {
    this.started = true
    this.current.start()
  }

  readonly call: Call = (name, ...[input]) => this.dispatch(name, input) as Promise<never>

  /** Answers the renderer's request, as text. It never fails. */
  answer(request: string): Promise<string> {
    return this.reply(() => {
      const { name, input } = parseRequest(request)
      return this.dispatch(name, input)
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
    await this.restoring
    await this.current.close()
    this.context.files.close()
  }

  private async dispatch(name: string, input: unknown): Promise<unknown> {
    while (this.restoring) await this.restoring
    return this.current.dispatch(name, input)
  }

  private restore(name: string): Promise<void> {
    // Before anything is stopped for it.
    checkedBackup(this.host.dataDir, name)
    const restored = this.reopenFrom(name)
    this.restoring = Promise.allSettled([restored]).then(() => (this.restoring = null))
    return restored
  }

  private async reopenFrom(backup: string): Promise<void> {
    await this.current.close()
    try {
      await restoreBackup(this.host.dataDir, backup)
    } finally {
      this.current = this.open()
      if (this.started) this.current.start()
    }
    this.context.log.info(`Restored ${backup}`)
    this.context.emit('backups.restored', null)
  }
}
