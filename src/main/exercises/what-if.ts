import { placesIn } from '@main/operation/by-flight'
import { effectivePlan, flownWindow } from '@main/simulator/day-window'
import { simulate, type Outcome, type TrueDay } from '@main/simulator/simulate'
import { scorePlan } from '@shared/model/cost'
import type { Decision } from '@shared/model/known'

/** Plays a day again with a decision changed and all others as they were. */
export class WhatIf {
  private readonly played: Outcome

  constructor(
    private readonly day: TrueDay,
    private readonly decisions: readonly Decision[]
  ) {
    this.played = simulate(day, decisions)
  }

  /** How much more the day would have cost. Only the flights that move, and those they connect with, are scored. */
  extraCost(...instead: Decision[]): number {
    const { joining, leaving } = this.day.operation
    const other = simulate(this.day, [...this.decisions, ...instead])
    const moved = other.movements
      .filter((now, place) => {
        const was = this.played.movements[place]
        return now.out !== was.out || now.in !== was.in || now.action !== was.action
      })
      .map(({ leg }) => leg.id)
    const transfers = [...new Set(moved.flatMap((id) => [...(joining.get(id) ?? []), ...(leaving.get(id) ?? [])]))]
    const touched = new Set([...moved, ...transfers.flatMap(({ connection }) => [connection.from, connection.to])])
    const places = placesIn(other.reported.flights)
    const inOrder = [...touched].flatMap((id) => places.get(id) ?? []).sort((a, b) => a - b)
    const costOf = (outcome: Outcome): number => {
      const part = { ...outcome, movements: inOrder.map((place) => outcome.movements[place]) }
      return scorePlan(flownWindow(part, transfers), effectivePlan(part)).total
    }
    return costOf(other) - costOf(this.played)
  }
}
