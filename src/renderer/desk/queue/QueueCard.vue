<script setup lang="ts">
import { computed } from 'vue'
import { flightName, type FlightId } from '@shared/model/flight'
import ActionChip from '../parts/ActionChip.vue'
import FlightLink from '../parts/FlightLink.vue'
import { useFocus } from '../state/focus'
import { useShift } from '../state/shift'
import { actionName, route } from '../wording'

const { flight } = defineProps<{ flight: FlightId; action: string; selected: boolean; decided?: boolean }>()

const shift = useShift()
const focus = useFocus()

const way = computed(() => {
  const known = shift.flights.get(flight)
  return known && route(known)
})

function select({ target }: MouseEvent): void {
  if (target instanceof Element && !target.closest('button, input')) focus.selected = flight
}
</script>

<template>
  <article :aria-label="`${actionName(action)} ${flightName(flight)}`" :aria-current="selected" @click="select">
    <header class="row">
      <ActionChip :action :decided />
      <FlightLink :flight />
      <span class="way grow">{{ way }}</span>
      <slot name="corner" />
    </header>
    <slot />
  </article>
</template>

<style scoped>
article {
  display: flex;
  flex-direction: column;
  gap: 3px;
  padding: var(--space-2) var(--space-3);
  border-bottom: 1px solid var(--border);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
  cursor: pointer;
}

article:hover {
  background: var(--background);
}

article[aria-current='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

header {
  gap: 6px;
  white-space: nowrap;
}

header > button {
  font-size: var(--text-normal);
}

.way {
  min-width: fit-content;
}
</style>
