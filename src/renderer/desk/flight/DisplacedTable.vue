<script setup lang="ts">
import { computed } from 'vue'
import type { DisplacedParty } from '@shared/model/displaced'
import { flightName, type FlightId } from '@shared/model/flight'
import DenseTable from '../parts/DenseTable.vue'
import { useShift } from '../state/shift'
import { duration } from '../wording'
import { displacedLines, displacedSummary } from './displaced-lines'

const { parties } = defineProps<{ parties: DisplacedParty[] }>()

const shift = useShift()
const lines = computed(() => displacedLines(parties))

function wayOn(rebooked: FlightId[]): string {
  if (rebooked.length === 0) return 'Already there'
  const [[name, ...onward], first] = [rebooked.map(flightName), shift.flights.get(rebooked[0])]
  return [first ? `${name} at ${shift.timeOf(first.estimatedOut)}` : name, ...onward].join(', then ')
}
</script>

<template>
  <DenseTable label="Passengers who lose a flight">
    <caption>
      {{
        displacedSummary(parties)
      }}
    </caption>
    <thead>
      <tr>
        <th>Off</th>
        <th class="number" title="Passengers">Pax</th>
        <th>For</th>
        <th title="The earliest flights with room. Nothing is booked by Offblock.">Room on</th>
        <th class="number" title="How much later than booked they arrive">Later</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ lost, station, passengers, destination, rebooked, wait }, index) in lines" :key="index">
        <td>{{ flightName(lost) }}</td>
        <td class="number">{{ passengers }}</td>
        <td>{{ destination }}</td>
        <td v-if="rebooked" class="way">{{ wayOn(rebooked) }}</td>
        <td v-else class="bad">Stranded at {{ station }}</td>
        <td class="number">{{ rebooked ? duration(wait) : '' }}</td>
      </tr>
    </tbody>
  </DenseTable>
</template>

<style scoped>
caption {
  padding: var(--space-1) var(--space-3);
  font-weight: 600;
  text-align: left;
}

caption,
.way {
  white-space: normal;
}
</style>
