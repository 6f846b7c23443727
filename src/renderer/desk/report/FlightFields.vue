<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue'
import type { KnownFlight } from '@shared/model/known'
import type { EnteredKind, Report } from '@shared/model/report'
import type { Instant, Minutes } from '@shared/model/time'
import TimeField from '../clock/TimeField.vue'
import GateTime from '../parts/GateTime.vue'
import { useShift } from '../state/shift'

/** A clock is read as no earlier than this before the time that is expected. */
const EARLIEST: Minutes = 6 * 60

const { kind, flight } = defineProps<{
  kind: Extract<Report, { flight: string; kind: EnteredKind }>['kind']
  flight: KnownFlight
}>()
const emit = defineEmits<{ draft: [report: Report | null] }>()

const shift = useShift()
const out = ref<Instant | null>(null)
const arrival = ref<Instant | null>(null)
const tail = ref('')
const weight = ref(shift.picture.priorities[flight.id]?.weight ?? 1)
const neverHold = ref(shift.picture.priorities[flight.id]?.neverHold ?? false)

/** Aircraft whose last leg before this one ends at its origin. */
const nearby = computed(() => {
  const last = new Map<string, KnownFlight>()
  for (const leg of shift.picture.flights)
    if (leg.aircraft !== null && leg.phase !== 'cancelled' && leg.scheduledOut < flight.scheduledOut)
      last.set(leg.aircraft, leg)
  return [...last].flatMap(([name, leg]) => (leg.destination === flight.origin && name !== flight.aircraft ? name : []))
})

/** As the day has it, whatever the case in which it was typed. */
function spelled(name: string): string {
  const capitals = name.toUpperCase()
  return shift.picture.flights.find(({ aircraft }) => aircraft?.toUpperCase() === capitals)?.aircraft ?? capitals
}

function draft(): Report | null {
  if (kind === 'cancellation') return { kind, flight: flight.id }
  if (kind === 'priority') return { kind, flight: flight.id, weight: weight.value, neverHold: neverHold.value }
  if (kind === 'aircraftChange') return tail.value ? { kind, flight: flight.id, tail: spelled(tail.value) } : null
  if (out.value === null && arrival.value === null) return null
  return { kind, flight: flight.id, out: out.value ?? undefined, in: arrival.value ?? undefined }
}

watchEffect(() => emit('draft', draft()))
</script>

<template>
  <p class="note"><GateTime :flight gate="out" /><br /><GateTime :flight gate="in" /></p>
  <div v-if="kind === 'estimate' || kind === 'actual'" class="times row">
    <TimeField
      v-model="out"
      label="Off blocks"
      :from="flight.estimatedOut - EARLIEST"
      :base="flight.estimatedOut"
      :station="flight.origin"
      :zone="shift.zoneOf(flight.origin)"
    />
    <TimeField
      v-model="arrival"
      label="On blocks"
      :from="flight.estimatedIn - EARLIEST"
      :base="flight.estimatedIn"
      :station="flight.destination"
      :zone="shift.zoneOf(flight.destination)"
    />
  </div>
  <p v-else-if="kind === 'cancellation'">
    The flight takes no action from here on, and its aircraft stays at {{ flight.origin }}.
  </p>
  <label v-else-if="kind === 'aircraftChange'" class="field">
    <span>New aircraft</span>
    <input v-model.trim="tail" list="nearby-aircraft" required maxlength="200" />
    <datalist id="nearby-aircraft"><option v-for="name in nearby" :key="name" :value="name" /></datalist>
    <small
      >It takes this leg and the rest of the rotation, and the two aircraft swap. A tail that is not in the day is a
      spare.</small
    >
  </label>
  <template v-else>
    <label class="field">
      <span>Weight</span>
      <input v-model="weight" type="number" min="0.1" max="1000" step="any" required />
      <small>Multiplies the cost of each minute of this flight's delay. An ordinary flight weighs 1.</small>
    </label>
    <label class="row"><input v-model="neverHold" type="checkbox" />Never hold this flight</label>
  </template>
</template>

<style scoped>
.times {
  align-items: start;
}
</style>
