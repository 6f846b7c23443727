<script setup lang="ts">
defineProps<{ label: string }>()
</script>

<template>
  <table :aria-label="label">
    <slot />
  </table>
</template>

<style scoped>
table {
  font-size: var(--text-small);
  line-height: 16px;
  white-space: nowrap;
}

table :deep(:is(th, td)) {
  padding: 2px 5px;
}

table :deep(:is(th, td):first-child) {
  padding-left: var(--space-3);
}

table :deep(.number + :not(.number)) {
  padding-left: var(--space-4);
}

table :deep(:is(th, td):last-child) {
  padding-right: var(--space-2);
}

table :deep(thead th) {
  z-index: 1;
  font-size: 11px;
  font-weight: 400;
}
</style>
