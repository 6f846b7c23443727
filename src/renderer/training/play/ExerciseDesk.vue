<script setup lang="ts">
import { computed } from 'vue'
import type { OpenedShift } from '@shared/api/shifts'
import ShiftDesk from '../../desk/ShiftDesk.vue'
import { useOpenShift } from '../../desk/state/shift'
import { useTraining } from '../state'
import ExerciseBanner from './ExerciseBanner.vue'
import StepControls from './StepControls.vue'

defineProps<{ exercise: NonNullable<OpenedShift['exercise']> }>()

const training = useTraining()
const source = useOpenShift()
const withheld = computed(() => source.plan?.withheld ?? false)
</script>

<template>
  <ShiftDesk :without-advice="withheld" without-reports @close="training.leave()">
    <template #clock><StepControls :end="exercise.end" /></template>
    <template #banner><ExerciseBanner :exercise :withheld /></template>
  </ShiftDesk>
</template>
