<script setup lang="ts">
import { computed } from 'vue'
import type { ActionOption, Explanation } from '@shared/model/advice'
import { flightName } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import DenseTable from '../parts/DenseTable.vue'
import { useShift } from '../state/shift'
import { describeLimit } from '../wording'
import ChanceChange from './ChanceChange.vue'

const { flight, explanation, option } = defineProps<{
  flight: KnownFlight
  explanation: Explanation
  option?: ActionOption
}>()

const shift = useShift()

const lines = computed(() => {
  const touched = option?.limits ?? []
  const own = explanation.limits.map((limit) => ({
    text: describeLimit(flight, limit),
    chance: limit.chance,
    change: touched.find(
      (each) =>
        each.flight === flight.id && each.rule === limit.rule && each.on === limit.on && each.minutes === limit.minutes
    )
  }))
  const later = touched.flatMap((change) => {
    const leg = shift.flights.get(change.flight)
    return leg && leg.id !== flight.id
      ? { text: `${flightName(leg.id)}: ${describeLimit(leg, change)}`, chance: change.after, change }
      : []
  })
  return [...own, ...later]
})
</script>

<template>
  <DenseTable v-if="lines.length > 0" label="Limits">
    <thead>
      <tr>
        <th>Limits</th>
        <th class="number" title="The chance that it is overrun">Overrun</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ text, chance, change }, index) in lines" :key="index">
        <td class="limit">{{ text }}</td>
        <td class="number"><ChanceChange :chance :change /></td>
      </tr>
    </tbody>
  </DenseTable>
</template>

<style scoped>
.limit {
  white-space: normal;
}
</style>
