import { groupBy } from '@shared/group-by'
import type { FlightId } from '@shared/model/flight'
import type { Decision } from '@shared/model/known'
import { costOfDay } from '../day-window'
import { simulate, type Movement, type Outcome, type World } from '../simulate'
import type { Transfer } from '../transfers'

/** Plays a day again with one decision changed and all others as they were. */
export class WhatIf {
  private readonly played: Outcome
  private readonly arriving: Map<FlightId, Transfer[]>
  private readonly leaving: Map<FlightId, Transfer[]>

  constructor(
    private readonly world: World,
    private readonly decisions: readonly Decision[]
  ) {
    this.played = simulate(world, decisions)
    this.arriving = groupBy(world.network.transfers, ({ connection }) => connection.to)
    this.leaving = groupBy(world.network.transfers, ({ connection }) => connection.from)
  }

  movementOf(flight: FlightId): Movement | undefined {
    return this.played.movements.find(({ leg }) => leg.id === flight)
  }

  /** How much more the day would have cost. Only the flights that move, and those they connect with, are scored. */
  extraCost(instead: Decision): number {
    const replayed = simulate(this.world, [...this.decisions, instead])
    const moved = replayed.movements.flatMap((now, index) => {
      const was = this.played.movements[index]
      return now.out === was.out && now.in === was.in && now.action === was.action ? [] : now.leg.id
    })
    const transfers = [
      ...new Set(moved.flatMap((id) => [...(this.arriving.get(id) ?? []), ...(this.leaving.get(id) ?? [])]))
    ]
    const touched = new Set([...moved, ...transfers.flatMap(({ connection }) => [connection.from, connection.to])])
    const costOf = ({ situation, movements }: Outcome): number =>
      costOfDay(
        { ...this.world.network, transfers },
        { situation, movements: movements.filter(({ leg }) => touched.has(leg.id)) }
      ).total
    return costOf(replayed) - costOf(this.played)
  }
}
