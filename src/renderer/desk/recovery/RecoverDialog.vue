<script setup lang="ts">
import { computed, ref, shallowReactive, watch } from 'vue'
import { shareAircraft, type RecoveryStep } from '@shared/model/recovery'
import { utcClock } from '@shared/model/time'
import { counted } from '@shared/wording/figures'
import { stepTitle } from '@shared/wording/steps'
import ModalDialog from '../../components/ModalDialog.vue'
import { displacedSummary } from '../flight/displaced-lines'
import DisplacedTable from '../flight/DisplacedTable.vue'
import { useSubmit } from '../parts/submit'
import { useDecisions } from '../state/decisions'
import { useShift } from '../state/shift'
import PlanStep from './PlanStep.vue'
import PlanTable from './PlanTable.vue'
import { useRecovery } from './state'
import { usePlans } from './use-plans'

const FEW_AIRCRAFT = 3

const emit = defineEmits<{ close: [] }>()

const shift = useShift()
const decisions = useDecisions()
const recovery = useRecovery()
const { found, progress, ask, stop } = usePlans()

const chosen = ref('')
const opened = ref<string | null>(null)
const pinned = shallowReactive(new Map<string, RecoveryStep>())
const forbidden = shallowReactive(new Map<string, RecoveryStep>())
const unticked = shallowReactive(new Set<string>())
/** The pins and bans that the plans were sought under. */
const answeredTo = ref('')

const terms = computed(() => JSON.stringify([[...pinned.keys()].sort(), [...forbidden.keys()].sort()]))
const plan = computed(() => found.value?.plans.find(({ name }) => name === chosen.value))
const ticked = computed(() => plan.value?.steps.filter(({ id }) => !unticked.has(id) && !forbidden.has(id)) ?? [])
const isWhole = computed(() => ticked.value.length === plan.value?.steps.length)
const overtaken = computed(() => found.value !== null && found.value.reports !== shift.picture.reports.length)
const unshown = computed(() =>
  [...pinned.values(), ...forbidden.values()].filter(({ id }) => !plan.value?.steps.some((step) => step.id === id))
)

async function seek(): Promise<void> {
  const asked = terms.value
  if (!(await ask([...pinned.values()], [...forbidden.values()]))) return
  answeredTo.value = asked
  chosen.value = found.value?.plans.at(0)?.name ?? ''
}

function rule(step: RecoveryStep, into: typeof pinned): void {
  const had = into.has(step.id)
  pinned.delete(step.id)
  forbidden.delete(step.id)
  if (had) return
  // Steps of different plans may want the same aircraft.
  if (into === pinned) for (const other of pinned.values()) if (shareAircraft(other, step)) pinned.delete(other.id)
  into.set(step.id, step)
}

const { busy, fault, submit } = useSubmit(async () => {
  if (ticked.value.length === 0 || progress.value) return
  decisions.refusals = await recovery.order(ticked.value, 'plan')
  emit('close')
})

watch(plan, (now) => {
  unticked.clear()
  const first = now?.steps.at(0)
  // The rotations of many aircraft would push the other steps out of sight.
  opened.value = first && (now?.steps.length === 1 || first.aircraft.length <= FEW_AIRCRAFT) ? first.id : null
})
void seek()
</script>

<template>
  <ModalDialog title="Recover" :width="1120" @close="emit('close')">
    <div v-if="progress" class="row" role="status">
      <span class="words">Seeking plans for the rest of the operation…</span>
      <progress v-if="progress.total" aria-label="Search" :value="progress.done" :max="progress.total" />
      <progress v-else aria-label="Search" />
      <button type="button" class="small" @click="stop">Stop</button>
    </div>
    <p v-else-if="!found" class="muted">The search was stopped, and nothing is changed.</p>
    <template v-if="found">
      <p v-if="overtaken && !progress && !busy" class="note warn" role="status">
        There has been news since these plans were made at {{ utcClock(found.clock) }}. Ask again, or each step is
        checked against it as you accept it.
      </p>
      <PlanTable v-model="chosen" :choices="found" />
      <p v-if="found.plans.length === 0">No swap, cancellation, retime or ferry does better than doing nothing.</p>
      <ul v-if="found.obstacles.length > 0" class="obstacles note warn scroll" aria-label="In the way" tabindex="0">
        <li v-for="obstacle in found.obstacles" :key="obstacle">{{ obstacle }}</li>
      </ul>
      <ul v-if="plan" class="steps scroll" aria-label="Steps">
        <PlanStep
          v-for="step in plan.steps"
          :key="step.id"
          :step
          :ticked="ticked.includes(step)"
          :pinned="pinned.has(step.id)"
          :forbidden="forbidden.has(step.id)"
          :open="opened === step.id"
          @tick="unticked.delete(step.id) || unticked.add(step.id)"
          @pin="rule(step, pinned)"
          @forbid="rule(step, forbidden)"
          @toggle="opened = opened === step.id ? null : step.id"
        />
      </ul>
      <details v-if="plan && plan.displaced.length > 0">
        <summary>{{ displacedSummary(plan.displaced) }}</summary>
        <div class="parties scroll" tabindex="0" role="group" aria-label="Passengers">
          <DisplacedTable :parties="plan.displaced" />
        </div>
      </details>
      <p v-if="unshown.length > 0" class="row wrap">
        <button
          v-for="step in unshown"
          :key="step.id"
          type="button"
          class="small"
          title="Lift this"
          @click="rule(step, pinned.has(step.id) ? pinned : forbidden)"
        >
          {{ pinned.has(step.id) ? 'Pinned' : 'Forbidden' }}: {{ stepTitle(step) }} ✕
        </button>
      </p>
    </template>
    <p v-if="fault" class="note bad" role="alert">{{ fault }}</p>
    <template #actions>
      <span class="grow muted">
        <template v-if="found && answeredTo !== terms">Ask again for plans that follow your pins and bans.</template>
        <template v-else-if="plan && !isWhole">The table is for the whole plan. Each step stands by itself.</template>
      </span>
      <button type="button" :disabled="progress !== null" @click="seek">Ask again</button>
      <button type="button" @click="emit('close')">Close</button>
      <button
        type="button"
        class="primary"
        :disabled="busy || progress !== null || ticked.length === 0"
        @click="submit"
      >
        {{ isWhole || !plan ? 'Accept the plan' : `Accept ${counted(ticked.length, 'step')}` }}
      </button>
    </template>
  </ModalDialog>
</template>

<style scoped>
ul {
  margin: 0;
  list-style: none;
}

.words {
  white-space: nowrap;
}

.obstacles {
  flex: none;
  max-height: 76px;
  font-size: var(--text-small);
}

.steps {
  min-height: 120px;
  padding: 0;
  border: 1px solid var(--border);
}

.parties {
  max-height: 150px;
}
</style>
