<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue'
import { useSubmit } from '../desk/parts/submit'

const { remove } = defineProps<{ title: string; remove: () => Promise<void> }>()
defineEmits<{ close: [] }>()

const { busy, fault, submit } = useSubmit(() => remove())
</script>

<template>
  <ModalDialog :title :width="440" @close="$emit('close')" @submit="submit">
    <p><slot /></p>
    <p v-if="fault" class="note bad" role="alert">{{ fault }}</p>
    <template #actions>
      <button type="button" @click="$emit('close')">Cancel</button>
      <button class="danger" :disabled="busy">Delete</button>
    </template>
  </ModalDialog>
</template>
