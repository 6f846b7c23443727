import type { Airport } from '@shared/model/day'

const EARTH_RADIUS_NM = 3440

function nauticalMiles(a: Airport, b: Airport): number {
  if (a.latitude === null || a.longitude === null || b.latitude === null || b.longitude === null) return Infinity
  const [from, to, across] = [a.latitude, b.latitude, b.longitude - a.longitude].map(
    (degrees) => (degrees * Math.PI) / 180
  )
  const cosine = Math.sin(from) * Math.sin(to) + Math.cos(from) * Math.cos(to) * Math.cos(across)
  return EARTH_RADIUS_NM * Math.acos(Math.min(cosine, 1))
}

/** The airports named in the text, then the others within `radius` nautical miles of any of them. */
export function areaOf(text: string, radius: number, airports: Record<string, Airport>): string[] {
  const named = text
    .toUpperCase()
    .split(/[\s,;]+/)
    .filter(Boolean)
  const centres = named.flatMap((code) => airports[code] ?? [])
  const near = Object.keys(airports).filter(
    (code) => radius > 0 && centres.some((centre) => nauticalMiles(centre, airports[code]) <= radius)
  )
  return [...new Set([...named, ...near.sort()])]
}
