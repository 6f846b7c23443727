<script setup lang="ts">
import { computed } from 'vue'
import { addDays, utcClock } from '@shared/model/time'
import FilePicker from '../../components/FilePicker.vue'
import { navigate } from '../../shell/navigation'
import { useShift } from '../state/shift'
import { withFullStop } from '../wording'
import { dateName } from '../wording'

const shift = useShift()

/** The plan would look further than the schedule goes. */
const ending = computed(() => {
  const { lead, horizon } = shift.settings.planning
  return shift.live && !shift.sealed && shift.scheduleEnd.lastOut < shift.clock + lead + horizon
})
</script>

<template>
  <p v-if="shift.view.trouble" class="note bad" role="alert">
    <strong>The shift cannot move on to its next date.</strong> {{ withFullStop(shift.view.trouble) }}
  </p>
  <p v-else-if="ending" class="note warn row" role="status">
    <span class="grow">
      <strong
        >The schedule {{ shift.scheduleEnd.lastOut < shift.clock ? 'ended' : 'ends' }} at
        {{ utcClock(shift.scheduleEnd.lastOut) }}.</strong
      >
      Import {{ dateName(addDays(shift.scheduleEnd.date, 1)) }} and the shift goes on with it.
    </span>
    <FilePicker label="Import…" multiple @picked="navigate('data', { files: $event })" />
  </p>
</template>

<style scoped>
.note {
  padding-block: var(--space-1);
  border-bottom: 1px solid var(--border);
  border-radius: 0;
}
</style>
