<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import type { DisplacedParty } from '@shared/model/displaced'
import { flightName } from '@shared/model/flight'
import type { KnownFlight } from '@shared/model/known'
import { call } from '../../api/client'
import { deliver } from '../../api/files'
import { displacedSummary } from '../flight/displaced-lines'
import DenseTable from '../parts/DenseTable.vue'
import FlightLink from '../parts/FlightLink.vue'
import { searchFor } from '../search'
import { useFocus } from '../state/focus'
import { latestOnly } from '../state/latest-only'
import { useShift } from '../state/shift'
import { duration, route } from '../wording'

const PAGE = 200
const CAUSES: Record<DisplacedParty['cause'], string> = {
  cancelled: 'Cancelled',
  uncovered: 'No aircraft',
  diverted: 'Diverted',
  missed: 'Missed connection',
  noSeat: 'No seat'
}

const shift = useShift()
const focus = useFocus()
const all = shallowRef<DisplacedParty[] | null>(null)
const withMissed = ref(false)
const shown = ref(PAGE)

const legsOf = (ids: readonly string[] | null): KnownFlight[] => ids?.flatMap((id) => shift.flights.get(id) ?? []) ?? []

const parties = computed(() => {
  const matches = searchFor(focus.search)
  const outOf = ({ lost }: DisplacedParty): number => shift.flights.get(lost)?.scheduledOut ?? 0
  return (all.value ?? [])
    .filter(
      ({ cause, station }) => (withMissed.value || cause !== 'missed') && (!focus.station || station === focus.station)
    )
    .filter(({ itinerary, rebooked }) => !focus.search || legsOf([...itinerary, ...(rebooked ?? [])]).some(matches))
    .sort((a, b) => outOf(b) - outOf(a) || a.lost.localeCompare(b.lost) || b.passengers - a.passengers)
})

const load = latestOnly(async () => void (all.value = await call('shifts.displaced', { shift: shift.id })))
watch(() => shift.view.version, load, { immediate: true })

async function exportList(): Promise<void> {
  deliver(await call('shifts.exportDisplaced', { shift: shift.id }))
}
</script>

<template>
  <div class="passengers">
    <div class="tools row">
      <strong class="truncate">{{ parties.length > 0 ? displacedSummary(parties) : '' }}</strong>
      <span class="grow">
        <span v-if="shift.advice?.basis.passengers === 'synthetic'" class="badge warn">Synthetic passengers</span>
      </span>
      <label class="row"><input v-model="withMissed" type="checkbox" />Missed connections too</label>
      <button class="small" :disabled="!all?.length" @click="exportList">Export them all (CSV)</button>
    </div>
    <div class="scroll grow" tabindex="0" role="group" aria-label="Parties">
      <DenseTable v-if="parties.length > 0" label="Displaced passengers">
        <thead>
          <tr>
            <th>Off</th>
            <th>Why</th>
            <th class="number" title="Passengers">Pax</th>
            <th>Booked on</th>
            <th>From, to</th>
            <th title="The earliest flights with room. Nothing is booked by Offblock.">Room on</th>
            <th class="number" title="How much later than booked they arrive">Later</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(party, index) in parties.slice(0, shown)" :key="index">
            <td><FlightLink :flight="party.lost" /></td>
            <td>{{ CAUSES[party.cause] }}</td>
            <td class="number">{{ party.passengers }}</td>
            <td>{{ party.itinerary.map(flightName).join(', ') }}</td>
            <td>{{ party.station }}→{{ party.destination }}</td>
            <td v-if="!party.rebooked" class="bad">Stranded at {{ party.station }}</td>
            <td v-else-if="party.rebooked.length === 0">Already there</td>
            <td v-else>
              <span v-for="(id, at) in party.rebooked" :key="id">
                {{ at > 0 ? ' · ' : '' }}<FlightLink :flight="id" />
                <template v-for="leg in legsOf([id])">{{
                  ` ${route(leg)} ${shift.timeOf(leg.estimatedOut)}`
                }}</template>
              </span>
            </td>
            <td class="number">{{ party.rebooked ? duration(party.wait) : '' }}</td>
          </tr>
        </tbody>
      </DenseTable>
      <div v-else-if="all" class="empty">
        <p v-if="all.length > 0 && (focus.station || focus.search)">No passenger matches the filters.</p>
        <p v-else>Nobody has lost a flight. Those who do are listed here, with the earliest flights that have room.</p>
      </div>
      <button v-if="parties.length > shown" class="more quiet" @click="shown += PAGE">Show earlier flights</button>
    </div>
  </div>
</template>

<style scoped>
.passengers {
  display: flex;
  flex-direction: column;
}

.tools {
  padding: 6px var(--space-2) 6px var(--space-3);
  font-size: var(--text-small);
  white-space: nowrap;
}

.more {
  width: 100%;
}
</style>
