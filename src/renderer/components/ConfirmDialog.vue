<script setup lang="ts">
import ModalDialog from './ModalDialog.vue'

defineProps<{ title: string; confirm: string }>()
const emit = defineEmits<{ close: []; confirm: [] }>()
</script>

<template>
  <ModalDialog :title :width="460" @close="emit('close')" @submit="emit('confirm')">
    <p><slot /></p>
    <template #actions>
      <button type="button" @click="emit('close')">Cancel</button>
      <button class="danger">{{ confirm }}</button>
    </template>
  </ModalDialog>
</template>
