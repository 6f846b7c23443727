<script setup lang="ts">
import { computed, reactive, ref, shallowRef, watchEffect } from 'vue'
import type { ShiftFilter } from '@shared/api/studies'
import { uptakeDossier, type Uptake } from '@shared/studies/uptake'
import { call } from '../api/client'
import { screenPalette } from '../components/echarts'
import { navigate, useShowing } from '../shell/navigation'
import DossierView from './DossierView.vue'
import ExportButtons from './ExportButtons.vue'

const showing = useShowing()
const filter = reactive<ShiftFilter>({ carrier: undefined, liveOnly: false })
const carriers = ref<string[]>([])
/** Undefined until the logs have been read. */
const uptake = shallowRef<Uptake | null>()
const dossier = computed(() => uptake.value && uptakeDossier(uptake.value, screenPalette()))

// The desk may have been worked since, so the logs are read each time the screen shows.
watchEffect(async (onCleanup) => {
  if (!showing.value) return
  let stale = false
  onCleanup(() => (stale = true))
  const [read, shifts] = await Promise.all([call('studies.uptake', { ...filter }), call('shifts.list')])
  if (stale) return
  uptake.value = read
  carriers.value = [...new Set(shifts.map(({ carrier }) => carrier))].sort()
})
</script>

<template>
  <div class="stack">
    <div class="row">
      <div class="grow">
        <h2>Advice at the desk</h2>
        <p class="muted truncate">{{ dossier?.subtitle ?? "From the desk's logs" }}</p>
      </div>
      <select v-if="carriers.length > 1" v-model="filter.carrier" aria-label="Carrier">
        <option :value="undefined">Every carrier</option>
        <option v-for="carrier in carriers" :key="carrier">{{ carrier }}</option>
      </select>
      <label v-if="carriers.length > 0" class="row"
        ><input v-model="filter.liveOnly" type="checkbox" />Live shifts only</label
      >
      <ExportButtons v-if="dossier" :save="(format) => call('studies.exportUptake', { ...filter, format })" />
    </div>
    <DossierView v-if="dossier" :dossier />
    <div v-else-if="uptake === null" class="empty">
      <h3>No advice has been decided{{ filter.liveOnly ? ' in a live shift' : '' }} yet</h3>
      <p>
        Work a shift at the desk. This page then shows how often advice was taken, why it was not, and what that cost.
      </p>
      <button class="primary" @click="navigate('desk')">Go to the desk</button>
    </div>
  </div>
</template>
