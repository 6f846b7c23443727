<script setup lang="ts">
import { computed } from 'vue'
import { owns } from '@shared/model/exercise'
import { isOpen, type KnownFlight } from '@shared/model/known'
import { utcClock } from '@shared/model/time'
import { departureDelay } from '../lateness'
import DelayFigure from '../parts/DelayFigure.vue'
import FlightLink from '../parts/FlightLink.vue'
import { useFocus } from '../state/focus'
import { useShift } from '../state/shift'
import { route } from '../wording'

const { passes } = defineProps<{ passes: (card: { flight: string }) => boolean }>()

const shift = useShift()
const focus = useFocus()

const due = computed(() => {
  const { exercise, clock, view } = shift
  const isDue = (flight: KnownFlight): boolean =>
    flight.action === null && isOpen(flight, clock) && flight.decideBy < view.dueBefore
  return shift.picture.flights
    .filter((flight) => isDue(flight) && (!exercise || owns(exercise, flight)) && passes({ flight: flight.id }))
    .sort((a, b) => departureDelay(b) - departureDelay(a))
})
</script>

<template>
  <p class="muted">
    No recommendations are shown.
    <template v-if="due.length === 0">No flight of yours is due for a decision in this step.</template>
    <template v-else>This is the last step in which these can be helped. Select one to choose its action.</template>
  </p>
  <table v-if="due.length > 0">
    <thead>
      <tr>
        <th>Flight</th>
        <th>Route</th>
        <th class="number">Out</th>
        <th class="number">Late, min</th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="flight in due"
        :key="flight.id"
        :class="{ selected: flight.id === focus.selected }"
        @click="focus.selected = flight.id"
      >
        <td><FlightLink :flight="flight.id" /></td>
        <td>{{ route(flight) }}</td>
        <td class="number">{{ utcClock(flight.estimatedOut) }}</td>
        <td class="number"><DelayFigure :minutes="departureDelay(flight)" /></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
p {
  padding: var(--space-2);
}
</style>
