<script setup lang="ts">
import { computed } from 'vue'
import { useEditor } from './editor'
import SettingInput from './SettingInput.vue'
import SettingsCard from './SettingsCard.vue'

const PATH = ['costs', 'compensation']
const MOST_STEPS = 10

const editor = useEditor()
const steps = computed(() => editor.draft.costs.compensation)

function add(): void {
  const minutes = (Number(steps.value.at(-1)?.minutes) || 120) + 60
  editor.set([...PATH, steps.value.length], { minutes, costPerPassenger: 0 })
}
</script>

<template>
  <SettingsCard
    title="Compensation"
    about="A step is paid for every passenger on board once a flight's arrival delay exceeds it. Steps add up."
  >
    <template #actions>
      <button :disabled="steps.length >= MOST_STEPS" @click="add">Add a step</button>
    </template>
    <div v-for="(_, index) in steps" :key="index" class="step">
      <span>Later than</span>
      <SettingInput :path="[...PATH, index, 'minutes']" :aria-label="`Step ${index + 1}: minutes late`" />
      <span>minutes costs</span>
      <SettingInput :path="[...PATH, index, 'costPerPassenger']" :aria-label="`Step ${index + 1}: cost a passenger`" />
      <span>{{ editor.draft.currency }} a passenger</span>
      <button
        class="quiet small"
        :aria-label="`Remove step ${index + 1}`"
        @click="editor.set([...PATH, index], undefined)"
      >
        Remove
      </button>
    </div>
  </SettingsCard>
</template>

<style scoped>
.step {
  display: grid;
  grid-template-columns: auto 140px auto 140px 1fr auto;
  align-items: baseline;
  gap: var(--space-2);
  padding: 6px 0;
  border-top: 1px solid var(--border);
}
</style>
