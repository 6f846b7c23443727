<script setup lang="ts">
import ModalDialog from '../components/ModalDialog.vue'
import { SHORTCUTS } from './shortcuts'

defineEmits<{ close: [] }>()
</script>

<template>
  <ModalDialog title="Keys" :width="880" @close="$emit('close')">
    <div class="groups">
      <section v-for="(group, heading) in SHORTCUTS" :key="heading">
        <h3>{{ heading }}</h3>
        <dl>
          <div v-for="{ keys, does } in Object.values(group)" :key="does" class="row">
            <dt class="grow">{{ does }}</dt>
            <dd v-for="key in keys" :key>
              <kbd>{{ key }}</kbd>
            </dd>
          </div>
        </dl>
      </section>
    </div>
    <p class="muted">
      In the timeline, the arrow keys move from flight to flight. Drag to pan, and hold Ctrl with the wheel to zoom.
    </p>
  </ModalDialog>
</template>

<style scoped>
.groups {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: var(--space-5);
}

dl > div {
  padding: 3px 0;
  border-bottom: 1px solid var(--border);
}
</style>
