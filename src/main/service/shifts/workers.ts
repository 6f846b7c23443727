import { availableParallelism } from 'node:os'

/** Without one, a third job at once only slows the two that somebody is waiting for, and has to warm up as well. */
export const HAS_THIRD_CORE = availableParallelism() > 2

/** Looking at a shift has a worker of its own, so that it never waits for a plan. */
export const VIEWER = { affinity: 'desk-view' }
export const PLANNER = { affinity: 'desk-plan' }
/** So that an exercise or a replay never keeps a live plan waiting. */
export const LIVE_PLANNER = { affinity: 'live-plan' }
/** On a large day, the search for steps takes longer than the plan, which must not wait for it. */
export const ROUTER = { affinity: 'desk-route' }
