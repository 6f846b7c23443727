<script setup lang="ts">
defineProps<{ title: string; about?: string }>()
</script>

<template>
  <section class="card">
    <header class="row">
      <div class="grow">
        <h2>{{ title }}</h2>
        <p v-if="about" class="muted">{{ about }}</p>
      </div>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
header {
  align-items: start;
}

header:not(:last-child) {
  margin-bottom: var(--space-2);
}

p {
  max-width: 110ch;
}
</style>
