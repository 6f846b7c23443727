<script setup lang="ts">
import type { NoticeGroup } from '@shared/model/import-preview'
import { figure } from './wording'

defineProps<{ groups: NoticeGroup[] }>()
</script>

<template>
  <div>
    <details v-for="{ title, count, examples } in groups" :key="title">
      <summary>
        {{ title }} <span class="badge warn">{{ figure(count) }}</span>
      </summary>
      <ul class="scroll muted" tabindex="0" :aria-label="title">
        <li v-for="({ message }, index) in examples" :key="index">{{ message }}</li>
        <li v-if="count > examples.length">And {{ figure(count - examples.length) }} more like these.</li>
      </ul>
    </details>
  </div>
</template>

<style scoped>
summary {
  padding: 2px 0;
}

ul {
  max-height: 160px;
  margin: var(--space-1) 0;
  padding-left: var(--space-4);
  font-size: var(--text-small);
  list-style: none;
  overflow-wrap: anywhere;
}
</style>
