<script setup lang="ts">
import { basisNotes, type Basis } from '@shared/model/basis'

defineProps<{ basis: Basis }>()
</script>

<template>
  <div class="row wrap">
    <span
      v-for="{ label, meaning, caution } in basisNotes(basis)"
      :key="label"
      class="badge"
      :class="{ warn: caution }"
      :title="meaning"
      >{{ label }}</span
    >
  </div>
</template>
