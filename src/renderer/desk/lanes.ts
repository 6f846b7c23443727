/** Spreads items over as few lanes as keep them from overlapping. Each lane is in order of time. */
export function packLanes<Item>(
  items: readonly Item[],
  spanOf: (item: Item) => readonly [start: number, end: number]
): Item[][] {
  const lanes: Item[][] = []
  const ends: number[] = []
  const spans = items.map((item) => ({ item, span: spanOf(item) })).sort((a, b) => a.span[0] - b.span[0])
  for (const { item, span } of spans) {
    const free = ends.findIndex((end) => end <= span[0])
    const lane = free < 0 ? lanes.push([]) - 1 : free
    lanes[lane].push(item)
    ends[lane] = span[1]
  }
  return lanes
}
