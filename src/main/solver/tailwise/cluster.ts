/** Items on a line, with a finer distance besides. */
export interface Points {
  /** By item. Two items are at least as far apart as their positions. */
  position: number[]
  /** By item: how many radii from it the members of a cluster that it leads may be. */
  leeway: number[]
  distance(a: number, b: number): number
}

const WIDENING = 1.25

/** Gathers items into few enough clusters, within as small a radius as will do. */
export class Clusterer {
  /** One flight's is a good guess at the next one's. */
  private radius = 0.1

  /** The first in `order` lead the clusters. */
  gather(points: Points, order: number[], most: number): number[][] {
    this.radius /= WIDENING ** 2
    for (;;) {
      const clusters = gatherWithin(points, order, most, this.radius)
      if (clusters) return clusters
      this.radius *= WIDENING
    }
  }
}

function gatherWithin(
  { position, leeway, distance }: Points,
  order: number[],
  most: number,
  radius: number
): number[][] | null {
  const clusters: number[][] = []
  const leaders: number[] = []
  for (const item of order) {
    let nearest = leaders.length
    let least = radius
    for (let i = 0; i < leaders.length; i++) {
      const leader = leaders[i]
      if (Math.abs(position[leader] - position[item]) >= least * leeway[leader]) continue
      const apart = distance(leader, item) / leeway[leader]
      if (apart < least) [nearest, least] = [i, apart]
    }
    if (nearest === most) return null
    if (nearest < leaders.length) clusters[nearest].push(item)
    else {
      leaders.push(item)
      clusters.push([item])
    }
  }
  return clusters
}
