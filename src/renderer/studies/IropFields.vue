<script setup lang="ts">
import type { Draft } from './draft'

const irop = defineModel<Draft['irop']>({ required: true })
</script>

<template>
  <fieldset>
    <legend>IROP</legend>
    <div class="fields">
      <label class="field"><span>Airports</span><input v-model="irop.airports" placeholder="Busiest" /></label>
      <label class="field">
        <span>Radius (km)</span>
        <input v-model="irop.radiusKm" type="number" min="0" max="20000" :disabled="/\w\W+\w/.test(irop.airports)" />
      </label>
      <label class="field">
        <span>From (local)</span>
        <input
          v-model="irop.start"
          placeholder="11:00"
          pattern="([01]\d|2[0-3]):[0-5]\d"
          title="A clock such as 11:00"
        />
      </label>
      <label class="field">
        <span>Lasts (min)</span><input v-model="irop.duration" type="number" min="1" max="2880" required />
      </label>
      <label class="field">
        <span>Adds (min)</span><input v-model="irop.severity" type="number" min="1" max="1440" placeholder="Auto" />
      </label>
    </div>
    <small class="muted">
      One airport with its radius, or a list. Auto adds to each turn what makes doing nothing cost about 14% more.
    </small>
  </fieldset>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(5, minmax(0, 1fr));
  gap: var(--space-2);
}
</style>
