<script setup lang="ts">
import type { RecoveryStep } from '@shared/model/recovery'
import { percent } from '@shared/wording/figures'
import { useShift } from '../state/shift'

const { step } = defineProps<{ step: RecoveryStep }>()

const shift = useShift()
</script>

<template>
  <span>
    <strong :class="{ bad: step.saving < 0 }">
      {{ step.saving < 0 ? 'Costs' : 'Saves' }} {{ shift.money(Math.abs(step.saving)) }}
    </strong>
    ·
    <span v-if="step.needed" class="warn">needed for maintenance</span>
    <span v-else :class="{ warn: step.chance < 0.5 }">{{ percent(step.chance) }} chance it pays</span>
  </span>
</template>
