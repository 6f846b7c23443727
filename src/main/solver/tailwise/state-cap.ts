/** The states that one flight may have, while no aircraft has needed more. */
const MOST_STATES = 1024
const LEAST_FOR_AN_AIRCRAFT = 96
const LEAST_FOR_A_LEG = 80

/**
 * How many states a flight may keep. Rotations with no slack multiply them at every leg. The cap is generous, so that
 * ordinary aircraft stay exact, and tightens as legs overrun it, so that many such rotations still take little time.
 */
export class StateCap {
  private crowdedAircraft = 0
  private crowdedLegs = 0

  constructor(
    private readonly secondsLeft: () => number,
    private readonly most = MOST_STATES
  ) {}

  newAircraft(): void {
    if (this.crowdedLegs > 0) this.crowdedAircraft++
    this.crowdedLegs = 0
  }

  /** How many of a flight's states it keeps. */
  allow(states: number): number {
    if (states <= Math.min(this.most, LEAST_FOR_A_LEG)) return states
    const forAircraft = Math.max(this.most / (1 + this.crowdedAircraft), LEAST_FOR_AN_AIRCRAFT)
    const forLeg = this.secondsLeft() > 0 ? Math.max(forAircraft / (1 + this.crowdedLegs), LEAST_FOR_A_LEG) : 1
    const kept = Math.min(states, Math.floor(forLeg), this.most)
    if (kept < states) this.crowdedLegs++
    return kept
  }
}
