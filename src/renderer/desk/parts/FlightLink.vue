<script setup lang="ts">
import { flightName, type FlightId } from '@shared/model/flight'
import { useFocus } from '../state/focus'

defineProps<{ flight: FlightId }>()

const focus = useFocus()
</script>

<template>
  <button type="button" @click.stop="focus.selected = flight">{{ flightName(flight) }}</button>
</template>

<style scoped>
button,
button:hover:enabled {
  min-height: 0;
  padding: 0;
  border: 0;
  background: none;
  font-weight: 600;
}

button:hover:enabled {
  color: var(--accent);
  text-decoration: underline;
}
</style>
