<script setup lang="ts">
import FieldRow from './FieldRow.vue'
import type { FieldGroup } from './fields'
import SettingsCard from './SettingsCard.vue'

defineProps<{ groups: FieldGroup[] }>()
</script>

<template>
  <SettingsCard v-for="{ title, about, fields } in groups" :key="title" :title :about>
    <FieldRow v-for="field in fields" :key="field.path.join('.')" :field />
  </SettingsCard>
</template>
