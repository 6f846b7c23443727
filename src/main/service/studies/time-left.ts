import type { Policy } from '@shared/model/solution'
import { sum } from '@shared/statistics'

interface Account {
  waiting: number
  finished: number
  seconds: number
}

/** Policies differ a thousandfold in cost, so each one's waiting runs are priced by its own finished ones. */
export class TimeLeft {
  private readonly accounts = new Map<Policy, Account>()
  private worked = 0

  expect(policy: Policy): void {
    this.accountOf(policy).waiting++
  }

  /** A run from before the study was resumed. */
  recall(policy: Policy, seconds: number): void {
    const account = this.accountOf(policy)
    account.finished++
    account.seconds += seconds
  }

  finish(policy: Policy, seconds: number): void {
    this.recall(policy, seconds)
    this.accountOf(policy).waiting--
    this.worked += seconds
  }

  /** In seconds, at the pace that all workers together have kept. Null until each policy has finished a run. */
  after(elapsed: number): number | null {
    const accounts = [...this.accounts.values()]
    if (this.worked === 0 || accounts.some(({ finished }) => finished === 0)) return null
    return (
      (sum(accounts.map(({ waiting, finished, seconds }) => (waiting * seconds) / finished)) * elapsed) / this.worked
    )
  }

  private accountOf(policy: Policy): Account {
    const account = this.accounts.get(policy) ?? { waiting: 0, finished: 0, seconds: 0 }
    this.accounts.set(policy, account)
    return account
  }
}
