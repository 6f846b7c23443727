import type { RecoveryWindow, WindowAirport } from '@shared/model/window'

/**
 * The paper's constraint 3, kept only at the peaks: the moments at which more flights could want a resource at an
 * airport than it has teams. A flight's slot covers a run of consecutive peaks.
 */
export interface Teams {
  /** By peak: the teams that fixed flights leave. */
  capacity: Int32Array
  /** At `flight * actions + action`, which is called a use: it takes a team from peak `first` to before `end`. */
  first: Int32Array
  end: Int32Array
}

interface Claim {
  start: number
  end: number
  use: number
  fixed: boolean
}

interface Pool {
  teams: number
  claims: Claim[]
}

/** `options` has the actions open to each flight. */
export function findPeaks(window: RecoveryWindow, options: readonly (readonly number[])[]): Teams {
  const first = new Int32Array(window.flights.length * window.actions.length)
  const end = new Int32Array(first.length)
  const capacity: number[] = []
  const addPeak = (crowd: Claim[], teams: number): void => {
    let fixed = 0
    for (let i = 0; i < crowd.length; i++) if (crowd[i].fixed) fixed++
    if (crowd.length <= teams || crowd.length === fixed) return
    for (let i = 0; i < crowd.length; i++) {
      const { use } = crowd[i]
      if (crowd[i].fixed) continue
      if (end[use] === 0) first[use] = capacity.length
      end[use] = capacity.length + 1
    }
    capacity.push(Math.max(teams - fixed, 0))
  }
  for (const pool of poolsOf(window, options)) forEachCrowd(pool, addPeak)
  return { capacity: new Int32Array(capacity), first, end }
}

function poolsOf({ flights, actions, airports }: RecoveryWindow, options: readonly (readonly number[])[]): Pool[] {
  const byResource = new Map(actions.map(({ resource }) => [resource, new Map<string, Pool>()]))
  flights.forEach(({ origin, slot, fixed }, f) => {
    if (slot[0] >= slot[1]) return
    for (let i = 0; i < options[f].length; i++) {
      const { resource } = actions[options[f][i]]
      const pools = resource && byResource.get(resource)
      if (!pools) continue
      let pool = pools.get(origin)
      if (!pool) pools.set(origin, (pool = { teams: teamsAt(airports[origin], resource), claims: [] }))
      pool.claims.push({ start: slot[0], end: slot[1], use: f * actions.length + options[f][i], fixed: fixed !== null })
    }
  })
  return [...byResource.values()].flatMap((pools) => [...pools.values()])
}

export function teamsAt({ capacity }: WindowAirport, resource: string): number {
  return Object.hasOwn(capacity, resource) ? capacity[resource] : 0
}

/** Visits the largest sets of claims that all overlap, in order of time. */
function forEachCrowd({ claims, teams }: Pool, visit: (crowd: Claim[], teams: number) => void): void {
  let open: Claim[] = []
  let firstEnd = Infinity
  for (const claim of claims.sort((a, b) => a.start - b.start)) {
    if (firstEnd <= claim.start) {
      visit(open, teams)
      open = open.filter((other) => other.end > claim.start)
      firstEnd = open.reduce((least, other) => Math.min(least, other.end), Infinity)
    }
    open.push(claim)
    firstEnd = Math.min(firstEnd, claim.end)
  }
  visit(open, teams)
}

/** The teams still free at each peak while a plan is put together. */
export class Roster {
  readonly free: Int32Array

  constructor(private readonly teams: Teams) {
    this.free = teams.capacity.slice()
  }

  fits(use: number): boolean {
    for (let peak = this.teams.first[use]; peak < this.teams.end[use]; peak++) if (this.free[peak] <= 0) return false
    return true
  }

  book(use: number): void {
    for (let peak = this.teams.first[use]; peak < this.teams.end[use]; peak++) this.free[peak]--
  }

  release(use: number): void {
    for (let peak = this.teams.first[use]; peak < this.teams.end[use]; peak++) this.free[peak]++
  }
}
