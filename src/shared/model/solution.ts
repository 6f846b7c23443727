import type { Plan } from './window'

export const POLICIES = ['noop', 'greedy', 'sms', 'cp', 'ip', 'tailwise'] as const
export type Policy = (typeof POLICIES)[number]
export const DEFAULT_POLICY: Policy = 'tailwise'

export interface SolveProgress {
  seconds: number
  cost: number
  bound: number | null
}

export interface SolveOptions {
  policy: Policy
  /** Seconds. Without it `cp` and `ip` stop after the paper's 20 minutes, and the others by themselves. */
  timeLimit?: number
  /** An earlier plan to start from. It may name other flights, or no longer be legal. */
  start?: Plan
  /** From 0 (the mean) to 1 (the worst tenth of the scenarios). */
  risk?: number
  mipSolver?: 'highs' | 'scip'
  /** Called when the best plan or the bound improves. */
  onProgress?: (progress: SolveProgress) => void
}

export interface Solution {
  /** Every flight, fixed or free, that takes an action other than NOOP. */
  plan: Plan
  /** The plan's mean cost, whatever the risk setting. */
  cost: number
  noopCost: number
  /** No plan has a lower mean cost. Null where the policy has no proof. */
  bound: number | null
  seconds: number
  /** The size of the work, by the policy's own measures: `messages`, `variables`, `constraints`, `states`. */
  work: Record<string, number>
}
