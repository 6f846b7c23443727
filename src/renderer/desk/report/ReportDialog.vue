<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { InputError } from '@shared/model/input-error'
import type { EnteredKind, Report } from '@shared/model/report'
import { resourcesOf } from '@shared/model/settings'
import ModalDialog from '../../components/ModalDialog.vue'
import { useSubmit } from '../parts/submit'
import { useDecisions } from '../state/decisions'
import { useFocus } from '../state/focus'
import { useShift } from '../state/shift'
import AreaFields from './AreaFields.vue'
import FlightField from './FlightField.vue'
import FlightFields from './FlightFields.vue'
import TeamFields from './TeamFields.vue'

const KINDS: Record<EnteredKind, string> = {
  estimate: 'New estimate',
  actual: 'Actual time',
  cancellation: 'Cancellation',
  aircraftChange: 'Aircraft change',
  priority: 'Priority, never hold',
  groundStop: 'Ground stop',
  slowDown: 'Slow-down',
  teams: 'More or fewer teams'
}

const props = defineProps<{ kind?: EnteredKind; station?: string }>()
const emit = defineEmits<{ close: [] }>()

const shift = useShift()
const focus = useFocus()
const decisions = useDecisions()

const chosen = ref(props.kind ?? 'estimate')
const flight = shallowRef(focus.flight)
/** Null while the fields do not make a report. */
const draft = shallowRef<Report | null>(null)

const kinds = computed(() =>
  Object.entries(KINDS).filter(([name]) => name !== 'teams' || resourcesOf(shift.settings).length > 0)
)
const place = computed(() => props.station ?? focus.flight?.origin ?? focus.home)

const { busy, fault, submit } = useSubmit(async () => {
  if (draft.value?.kind !== chosen.value) throw new InputError('Fill in what has changed.')
  await decisions.report(draft.value)
  emit('close')
})
</script>

<template>
  <ModalDialog title="Report a change" :width="580" @close="emit('close')" @submit="submit">
    <label class="field">
      <span>What has changed</span>
      <select v-model="chosen" @change="fault = ''">
        <option v-for="[name, title] in kinds" :key="name" :value="name">{{ title }}</option>
      </select>
    </label>
    <div class="fields stack">
      <AreaFields
        v-if="chosen === 'groundStop' || chosen === 'slowDown'"
        :kind="chosen"
        :station="place"
        @draft="draft = $event"
      />
      <TeamFields v-else-if="chosen === 'teams'" :station="place" @draft="draft = $event" />
      <template v-else>
        <FlightField v-model="flight" />
        <FlightFields v-if="flight" :key="`${chosen} ${flight.id}`" :kind="chosen" :flight @draft="draft = $event" />
      </template>
    </div>
    <p v-if="fault" class="note bad" role="alert">{{ fault }}</p>
    <template #actions>
      <button type="button" @click="emit('close')">Cancel</button>
      <button class="primary" :disabled="busy">Report and plan again</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.fields {
  min-height: 200px;
}
</style>
