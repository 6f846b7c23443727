import { LinesChart } from 'echarts/charts'
import { GeoComponent } from 'echarts/components'
import { registerMap, use } from 'echarts/core'
import { LabelLayout } from 'echarts/features'
import { feature } from 'topojson-client'
import atlas from 'world-atlas/countries-110m.json?raw'
import { unwrapped } from './frame'

type Topology = Parameters<typeof feature>[0]

export const WORLD = 'world'

function countries(): Parameters<typeof registerMap>[1] {
  const topology = JSON.parse(atlas) as Topology
  const shapes = feature(topology, topology.objects.countries)
  const features = ('features' in shapes ? shapes.features : []).map(({ geometry }, index) => {
    const polygons =
      geometry.type === 'Polygon'
        ? [geometry.coordinates]
        : geometry.type === 'MultiPolygon'
          ? geometry.coordinates
          : []
    const coordinates = polygons.map((rings) => rings.map(unwrapped))
    return {
      type: 'Feature' as const,
      properties: { name: String(index) },
      geometry: { type: 'MultiPolygon' as const, coordinates }
    }
  })
  return { type: 'FeatureCollection', features }
}

use([GeoComponent, LinesChart, LabelLayout])
registerMap(WORLD, countries())
