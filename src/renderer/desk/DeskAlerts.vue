<script setup lang="ts">
import { utcClock } from '@shared/model/time'
import { call } from '../api/client'
import FerryAlert from './alerts/FerryAlert.vue'
import RestrictionList from './alerts/RestrictionList.vue'
import ScheduleAlert from './alerts/ScheduleAlert.vue'
import UncoveredAlert from './alerts/UncoveredAlert.vue'
import { useOrderSetup } from './orders/order-setup'
import { useShift } from './state/shift'
import { withFullStop } from './wording'

const shift = useShift()
const orders = useOrderSetup()
</script>

<template>
  <div>
    <p v-if="shift.sealed" class="note warn" role="status">{{ shift.sealed }}</p>
    <p v-if="shift.unsettled" class="note bad" role="alert">{{ shift.unsettled }}</p>
    <ScheduleAlert />
    <p v-if="shift.planning.state === 'failed'" class="note bad row" role="alert">
      <span class="grow">
        <strong>Planning stopped.</strong> {{ withFullStop(shift.planning.cause) }}
        <template v-if="shift.advice">
          The plan shown is old: it was made at {{ utcClock(shift.advice.clock) }}, before the latest change.
        </template>
      </span>
      <button class="small" @click="call('shifts.replan', { shift: shift.id })">Plan again</button>
    </p>
    <p v-else-if="shift.recovery.state === 'failed'" class="note bad row" role="alert">
      <span class="grow"
        ><strong>The search for swaps and cancellations stopped.</strong> {{ withFullStop(shift.recovery.cause) }}</span
      >
      <button class="small" @click="call('shifts.replan', { shift: shift.id })">Search again</button>
    </p>
    <p v-if="orders.setup.fault" class="note bad" role="alert">
      <strong>Orders are not reaching the outbox.</strong> {{ withFullStop(orders.setup.fault) }} They will be written
      once they can be.
    </p>
    <FerryAlert />
    <UncoveredAlert />
    <RestrictionList />
  </div>
</template>

<style scoped>
.note {
  max-height: 64px;
  padding-block: var(--space-1);
  border-bottom: 1px solid var(--border);
  border-radius: 0;
}
</style>
