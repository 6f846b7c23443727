import type { Turn } from '@shared/model/delay'
import type { Reading } from '@shared/model/settings'
import type { Minutes } from '@shared/model/time'

/** Under the cautious reading, a turn that overran by more than this had a cause of its own. */
const LONG_OVERRUN: Minutes = 15
/** Fewer flights than this say nothing of the others. */
const FEWEST = 30
const LEAST: Minutes = -120
const MOST: Minutes = 480
/** A draw looks for its rank from the start of one of this many equal bands. */
const BANDS = 256

/** Whole minutes that have been seen, to draw from. */
class Spread {
  /** Both are worked out for the first draw after a change. */
  private readonly atMost = new Int32Array(MOST - LEAST + 1)
  private readonly bandStarts = new Int16Array(BANDS + 1)
  /** A band has 2 to this power of ranks. It is -1 while the two are out of date. */
  private shift = -1

  constructor(private readonly counts = new Int32Array(MOST - LEAST + 1)) {}

  copy(): Spread {
    return new Spread(this.counts.slice())
  }

  add(value: Minutes): void {
    this.counts[Math.round(Math.min(Math.max(value, LEAST), MOST)) - LEAST]++
    this.shift = -1
  }

  /** One of the values up to `most`. With none, or too few seen, the value nearest to zero. */
  draw(unit: number, most: Minutes): Minutes {
    if (this.shift < 0) this.addUp()
    const { atMost } = this
    const high = (Math.floor(Math.min(most, MOST)) - LEAST) | 0
    if (high < 0 || atMost[high] === 0 || atMost[MOST - LEAST] < FEWEST) return Math.min(most, 0)
    const rank = (unit * atMost[high]) | 0
    let value = this.bandStarts[rank >> this.shift]
    while (atMost[value] <= rank) value++
    return value + LEAST
  }

  private addUp(): void {
    const { counts, atMost, bandStarts } = this
    let seen = 0
    for (let value = 0; value < counts.length; value++) atMost[value] = seen += counts[value]
    const shift = (this.shift = Math.max(Math.ceil(Math.log2(seen / BANDS)), 0))
    for (let band = 0, value = 0; band << shift < seen; band++) {
      while (atMost[value] <= band << shift) value++
      bandStarts[band] = value
    }
  }
}

/**
 * A departure is late by the larger of two things: the turn behind a late aircraft (`ground`) and a cause of its own
 * (`floor`). A record shows one of them. This supplies the other, always so that doing nothing gives the record back.
 * `late` is the inbound's arrival delay less the buffer, or null where there is no inbound.
 */
export class RecordReader {
  constructor(
    private readonly reading: Reading,
    private readonly grounds = new Spread(),
    private readonly floors = new Spread()
  ) {}

  /** A copy that learns on without changing this one. */
  branch(): RecordReader {
    return new RecordReader(this.reading, this.grounds.copy(), this.floors.copy())
  }

  see(delay: Minutes, late: Minutes | null): void {
    if (late !== null && late > 0) this.grounds.add(delay - late)
    else this.floors.add(delay)
  }

  /** `unit` is a draw in [0, 1). */
  split(delay: Minutes, late: Minutes | null, unit: number): Turn {
    let ground = 0
    let floor = delay
    if (late !== null && this.reading !== 'favourable') {
      ground = delay - late
      const ownCause = late <= 0 || (this.reading === 'cautious' && ground > LONG_OVERRUN)
      if (ownCause) ground = this.grounds.draw(unit, ground)
      else floor = this.floors.draw(unit, delay)
    } else if (late !== null && late > 0) {
      ground = delay - late
      floor = 0
    }
    return { ground, floor }
  }
}
