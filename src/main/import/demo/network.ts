import type { Airport } from '@shared/model/day'
import type { Minutes } from '@shared/model/time'

/** The airline is fictional; the airports are real. */
export const CARRIER = 'XO'

const BY_ZONE: Record<string, [code: string, name: string, latitude: number, longitude: number][]> = {
  'America/New_York': [
    ['PIT', 'Pittsburgh', 40.49, -80.23],
    ['ATL', 'Atlanta', 33.64, -84.43],
    ['BDL', 'Hartford', 41.94, -72.68],
    ['BOS', 'Boston', 42.36, -71.01],
    ['CLT', 'Charlotte', 35.21, -80.94],
    ['CMH', 'Columbus', 40.0, -82.89],
    ['DCA', 'Washington National', 38.85, -77.04],
    ['DTW', 'Detroit', 42.21, -83.35],
    ['FLL', 'Fort Lauderdale', 26.07, -80.15],
    ['LGA', 'New York LaGuardia', 40.78, -73.87],
    ['MCO', 'Orlando', 28.43, -81.31],
    ['PHL', 'Philadelphia', 39.87, -75.24],
    ['RDU', 'Raleigh-Durham', 35.88, -78.79],
    ['TPA', 'Tampa', 27.98, -82.53]
  ],
  'America/Chicago': [
    ['STL', 'St. Louis', 38.75, -90.37],
    ['AUS', 'Austin', 30.19, -97.67],
    ['BNA', 'Nashville', 36.12, -86.68],
    ['DAL', 'Dallas Love Field', 32.85, -96.85],
    ['HOU', 'Houston Hobby', 29.65, -95.28],
    ['MCI', 'Kansas City', 39.3, -94.71],
    ['MDW', 'Chicago Midway', 41.79, -87.75],
    ['MEM', 'Memphis', 35.04, -89.98],
    ['MKE', 'Milwaukee', 42.95, -87.9],
    ['MSP', 'Minneapolis-St. Paul', 44.88, -93.22],
    ['MSY', 'New Orleans', 29.99, -90.26],
    ['OMA', 'Omaha', 41.3, -95.89],
    ['TUL', 'Tulsa', 36.2, -95.89]
  ],
  'America/Denver': [
    ['SLC', 'Salt Lake City', 40.79, -111.98],
    ['ABQ', 'Albuquerque', 35.04, -106.61],
    ['BZN', 'Bozeman', 45.78, -111.15],
    ['DEN', 'Denver', 39.86, -104.67]
  ],
  'America/Boise': [['BOI', 'Boise', 43.56, -116.22]],
  'America/Phoenix': [['PHX', 'Phoenix', 33.43, -112.01]],
  'America/Los_Angeles': [
    ['LAS', 'Las Vegas', 36.08, -115.15],
    ['LAX', 'Los Angeles', 33.94, -118.41],
    ['PDX', 'Portland', 45.59, -122.6],
    ['SAN', 'San Diego', 32.73, -117.19],
    ['SEA', 'Seattle', 47.45, -122.31],
    ['SFO', 'San Francisco', 37.62, -122.37]
  ]
}

export const AIRPORTS: Record<string, Airport & { latitude: number; longitude: number }> = Object.fromEntries(
  Object.entries(BY_ZONE).flatMap(([zone, airports]) =>
    airports.map(([code, name, latitude, longitude]) => [code, { name, zone, latitude, longitude }])
  )
)

/** With the number of aircraft that each works. */
export const HUBS: Record<string, number> = { STL: 26, PIT: 19, SLC: 14 }

export interface Fleet {
  type: string
  seats: number
  turn: Minutes
  longestBlock: Minutes
}

export const FLEETS: Fleet[] = [
  { type: 'A320', seats: 168, turn: 40, longestBlock: 260 },
  { type: 'E175', seats: 76, turn: 30, longestBlock: 150 },
  { type: 'A319', seats: 132, turn: 35, longestBlock: 230 },
  { type: 'A320', seats: 168, turn: 40, longestBlock: 260 },
  { type: 'A321', seats: 196, turn: 45, longestBlock: 260 }
]

/** Rounded to five minutes. The jet stream makes westbound legs longer. */
export function blockMinutes(origin: string, destination: string): Minutes {
  const [from, to] = [AIRPORTS[origin], AIRPORTS[destination]]
  const east = (to.longitude - from.longitude) * Math.cos(((from.latitude + to.latitude) * Math.PI) / 360) * 111
  const kilometres = Math.hypot(east, (to.latitude - from.latitude) * 111)
  return 5 * Math.round((38 + (kilometres - 0.06 * east) / 13.3) / 5)
}
