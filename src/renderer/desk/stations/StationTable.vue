<script setup lang="ts">
import DelayFigure from '../parts/DelayFigure.vue'
import DenseTable from '../parts/DenseTable.vue'
import type { StationDelay } from './station-delay'

defineProps<{ delays: StationDelay[]; current: string }>()
defineEmits<{ pick: [station: string] }>()
</script>

<template>
  <div class="stations scroll">
    <DenseTable label="Stations, the most delayed first">
      <thead>
        <tr>
          <th>Station</th>
          <th class="number" title="Departures within an hour of now that are 15 minutes late or more">Late</th>
          <th class="number" title="Their mean delay in minutes. ▲ is 5 or more up on the two hours before.">Delay</th>
          <th class="number" title="Departures cancelled in the last three hours">Cnl</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ station, late, departures, now, before, building, cancelled } in delays"
          :key="station"
          :class="{ selected: station === current }"
          @click="$emit('pick', station)"
        >
          <td>
            <button class="quiet" :aria-current="station === current">{{ station }}</button>
          </td>
          <td class="number">
            {{ late }} <span class="muted">of {{ departures }}</span>
          </td>
          <td class="number">
            <span v-if="building" class="warn" :title="`Building: ${before ?? 0} min in the two hours before`">▲ </span>
            <DelayFigure :minutes="now" />
          </td>
          <td :class="['number', cancelled > 0 ? 'bad' : 'muted']">{{ cancelled }}</td>
        </tr>
      </tbody>
    </DenseTable>
  </div>
</template>

<style scoped>
.stations {
  flex: none;
  width: 250px;
  border-right: 1px solid var(--border);
}

tbody tr {
  cursor: pointer;
}

button {
  min-height: 20px;
  padding: 0;
  font-weight: 600;
}
</style>
