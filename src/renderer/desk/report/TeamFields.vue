<script setup lang="ts">
import { computed, ref, watch, watchEffect } from 'vue'
import type { Report } from '@shared/model/report'
import { resourcesOf } from '@shared/model/settings'
import { useShift } from '../state/shift'

const { station } = defineProps<{ station: string }>()
const emit = defineEmits<{ draft: [report: Report] }>()

const shift = useShift()
const resources = resourcesOf(shift.settings)
const airport = ref(station)
const resource = ref(resources[0])
const present = computed(() => shift.picture.teams[airport.value]?.[resource.value] ?? 0)
const count = ref(present.value)

watch([airport, resource], () => (count.value = present.value))
watchEffect(() =>
  emit('draft', { kind: 'teams', airport: airport.value, resource: resource.value, count: count.value })
)
</script>

<template>
  <div class="row">
    <label class="field grow">
      <span>Airport</span>
      <select v-model="airport">
        <option v-for="code in shift.stations.toSorted()" :key="code">{{ code }}</option>
      </select>
    </label>
    <label class="field grow">
      <span>Kind of team</span>
      <select v-model="resource">
        <option v-for="name in resources" :key="name" :value="name">{{ name }}</option>
      </select>
    </label>
  </div>
  <label class="field">
    <span>Teams from now on</span>
    <input v-model="count" type="number" min="0" max="1000" required />
    <small>At present: {{ present }}. The new number holds until you report another.</small>
  </label>
</template>
