import type { Options, Problem } from './problem'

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
  slot: readonly [number, number]
  use: number
  flight: number
  fixed: boolean
}

interface Pool {
  teams: number
  claims: Claim[]
}

export function findPeaks(problem: Problem, options: Options): Teams {
  const first = new Int32Array(problem.flights * problem.actions)
  const end = new Int32Array(first.length)
  const capacity: number[] = []
  for (const { teams, claims } of poolsOf(problem, options)) {
    for (const crowd of crowdsOf(claims)) {
      const free = crowd.filter((claim) => !claim.fixed)
      const left = Math.max(teams - (crowd.length - free.length), 0)
      if (new Set(free.map((claim) => claim.flight)).size <= left) continue
      for (const { use } of free) {
        if (end[use] === 0) first[use] = capacity.length
        end[use] = capacity.length + 1
      }
      capacity.push(left)
    }
  }
  return { capacity: Int32Array.from(capacity), first, end }
}

function poolsOf({ window, actions }: Problem, options: Options): Iterable<Pool> {
  const pools = new Map<string, Pool>()
  window.flights.forEach(({ origin, slot, fixed }, flight) => {
    if (slot[0] >= slot[1]) return
    for (const action of options[flight]) {
      const { resource } = window.actions[action]
      if (!resource) continue
      const key = `${origin}\n${resource}`
      const { capacity } = window.airports[origin]
      const pool = pools.get(key) ?? { teams: Object.hasOwn(capacity, resource) ? capacity[resource] : 0, claims: [] }
      pool.claims.push({ slot, use: flight * actions + action, flight, fixed: fixed !== null })
      pools.set(key, pool)
    }
  })
  return pools.values()
}

/** The largest sets of claims that all overlap, in order of time. */
function crowdsOf(claims: Claim[]): Claim[][] {
  const crowds: Claim[][] = []
  let open: Claim[] = []
  for (const claim of claims.sort((a, b) => a.slot[0] - b.slot[0])) {
    const staying = open.filter((other) => other.slot[1] > claim.slot[0])
    if (staying.length < open.length) crowds.push(open)
    staying.push(claim)
    open = staying
  }
  crowds.push(open)
  return crowds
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
