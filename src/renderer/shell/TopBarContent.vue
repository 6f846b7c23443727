<script setup lang="ts">
import { useShowing } from './navigation'

const showing = useShowing()
</script>

<template>
  <Teleport v-if="showing" defer to="#top-bar-content"><slot /></Teleport>
</template>
