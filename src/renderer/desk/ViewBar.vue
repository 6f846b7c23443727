<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { bestMatch } from './search'
import { hint, onShortcuts } from './shortcuts'
import { useDecisions } from './state/decisions'
import { useFocus, VIEWS } from './state/focus'
import { useShift } from './state/shift'
import { ROW_ORDERS, SHOWINGS } from './timeline/rows'

const shift = useShift()
const focus = useFocus()
const decisions = useDecisions()
const searchBox = useTemplateRef('searchBox')

const codes = computed(() => shift.stations.toSorted())
const fleets = computed(() => [...new Set(shift.picture.flights.flatMap((flight) => flight.aircraftType ?? []))].sort())

function selectMatch(): void {
  const carded = new Set(decisions.recommendations.map(({ flight }) => flight))
  const match = bestMatch(shift.picture.flights, focus.search, shift.clock, ({ id }) => carded.has(id))
  if (!match) return
  focus.selected = match.id
  searchBox.value?.blur()
}

function endSearch(): void {
  focus.search = ''
  searchBox.value?.blur()
}

onShortcuts({
  timeline: () => (focus.view = 'timeline'),
  stations: () => (focus.view = 'stations'),
  map: () => (focus.view = 'map'),
  passengers: () => (focus.view = 'passengers'),
  log: () => (focus.view = 'log'),
  handover: () => shift.exercise ?? (focus.view = 'handover'),
  search: () => searchBox.value?.select()
})
</script>

<template>
  <div class="bar row wrap">
    <div class="tabs grow" role="group" aria-label="View">
      <button
        v-for="(title, name) in VIEWS"
        v-show="name !== 'handover' || !shift.exercise"
        :key="name"
        :aria-pressed="focus.view === name"
        :title="hint(name)"
        @click="focus.view = name"
      >
        {{ title }}
      </button>
    </div>
    <template v-if="focus.view === 'timeline'">
      <select v-model="focus.order" aria-label="Order of aircraft">
        <option v-for="(title, name) in ROW_ORDERS" :key="name" :value="name">{{ title }}</option>
      </select>
      <select v-model="focus.showing" aria-label="Flights shown" :class="{ set: focus.showing !== 'all' }">
        <option v-for="(title, name) in SHOWINGS" :key="name" :value="name">{{ title }}</option>
      </select>
      <select v-if="fleets.length > 1" v-model="focus.fleet" aria-label="Fleet" :class="{ set: focus.fleet }">
        <option value="">All fleets</option>
        <option v-for="fleet in fleets" :key="fleet" :value="fleet">{{ fleet }}</option>
      </select>
    </template>
    <select v-model="focus.station" aria-label="Station" :class="{ set: focus.station }">
      <option value="">All stations</option>
      <option v-for="code in codes" :key="code">{{ code }}</option>
    </select>
    <input
      ref="searchBox"
      v-model="focus.search"
      type="search"
      aria-label="Search"
      placeholder="Flight or tail  /"
      :class="{ set: focus.search }"
      @keydown.enter="selectMatch"
      @keydown.esc="endSearch"
    />
  </div>
</template>

<style scoped>
.bar {
  gap: 0 6px;
  padding-right: var(--space-2);
  border-bottom: 1px solid var(--border);
}

.tabs {
  min-width: fit-content;
  height: 35px;
  border: 0;
}

.tabs > button {
  padding-inline: var(--space-2);
}

.tabs > :first-child {
  padding-left: var(--space-3);
}

select,
input {
  max-width: 116px;
  min-height: 26px;
  padding-inline: var(--space-1);
  font-size: var(--text-small);
}

input {
  flex: 1 1 96px;
  width: 0;
  max-width: 124px;
}

.set {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
