import { Cancelled, fromFailure } from '@shared/api/failure'
import type { JobMessage, JobOptions, JobRequest, JobWorker, StartWorker } from './job'

interface Ticket {
  request: JobRequest
  options: JobOptions
  resolve: (value: unknown) => void
  reject: (error: unknown) => void
}

interface Seat {
  worker: JobWorker
  ticket: Ticket | null
  affinity?: string
  idleTimer?: NodeJS.Timeout
}

export interface LaneLimits {
  workers: number
  /** An idle worker is ended after this long, to give its memory back. */
  idleMillis: number
}

/** A queue of jobs and the workers that serve it. Workers start when needed and are then kept warm. */
export class Lane {
  private waiting: Ticket[] = []
  private readonly seats = new Set<Seat>()
  private closed = false

  constructor(
    private readonly startWorker: StartWorker,
    private readonly limits: LaneLimits
  ) {}

  run(request: JobRequest, options: JobOptions): Promise<unknown> {
    if (this.closed || options.signal?.aborted) return Promise.reject(new Cancelled())
    let cancel: () => void
    return new Promise((resolve, reject) => {
      const ticket = { request, options, resolve, reject }
      cancel = () => this.cancel(ticket)
      options.signal?.addEventListener('abort', cancel)
      this.waiting.push(ticket)
      this.dispatch()
    }).finally(() => options.signal?.removeEventListener('abort', cancel))
  }

  async close(): Promise<void> {
    this.closed = true
    for (const ticket of this.waiting.splice(0)) ticket.reject(new Cancelled())
    await Promise.all([...this.seats].map((seat) => this.retire(seat, new Cancelled())))
  }

  private dispatch(): void {
    for (const ticket of this.waiting) {
      if (this.isFull()) return
      // Jobs that share a signal are cancelled one by one: start none of them in between.
      const seat = ticket.options.signal?.aborted ? undefined : this.seatFor(ticket.options.affinity)
      if (!seat) continue
      this.waiting = this.waiting.filter((other) => other !== ticket)
      this.begin(seat, ticket)
    }
  }

  private isFull(): boolean {
    return this.seats.size >= this.limits.workers && [...this.seats].every((seat) => seat.ticket)
  }

  private seatFor(affinity: string | undefined): Seat | undefined {
    const seats = [...this.seats]
    const own = affinity === undefined ? undefined : seats.find((seat) => seat.affinity === affinity)
    if (own) return own.ticket ? undefined : own
    const idle = seats.filter((seat) => !seat.ticket)
    const unclaimed = idle.find((seat) => seat.affinity === undefined)
    return unclaimed ?? (seats.length < this.limits.workers ? this.addSeat() : idle.at(0))
  }

  private addSeat(): Seat {
    const seat: Seat = {
      ticket: null,
      worker: this.startWorker({
        onMessage: (message) => this.receive(seat, message),
        onExit: (reason) => void this.retire(seat, new Error(`The work stopped unexpectedly (${reason}).`))
      })
    }
    this.seats.add(seat)
    return seat
  }

  private begin(seat: Seat, ticket: Ticket): void {
    clearTimeout(seat.idleTimer)
    seat.ticket = ticket
    seat.affinity = ticket.options.affinity ?? seat.affinity
    try {
      seat.worker.send(ticket.request)
    } catch (error) {
      ticket.reject(error)
      this.release(seat)
    }
  }

  private receive(seat: Seat, message: JobMessage): void {
    if ('progress' in message) return seat.ticket?.options.onProgress?.(message.progress)
    if ('failure' in message) seat.ticket?.reject(fromFailure(message.failure))
    else seat.ticket?.resolve(message.value)
    this.release(seat)
    this.dispatch()
  }

  private release(seat: Seat): void {
    seat.ticket = null
    seat.idleTimer = setTimeout(() => void this.retire(seat, new Cancelled()), this.limits.idleMillis).unref()
  }

  private cancel(ticket: Ticket): void {
    this.waiting = this.waiting.filter((other) => other !== ticket)
    ticket.reject(new Cancelled())
    for (const seat of this.seats) if (seat.ticket === ticket) void this.retire(seat, new Cancelled())
  }

  private async retire(seat: Seat, error: Error): Promise<void> {
    if (!this.seats.delete(seat)) return
    clearTimeout(seat.idleTimer)
    seat.ticket?.reject(error)
    seat.ticket = null
    this.dispatch()
    await seat.worker.stop()
  }
}
