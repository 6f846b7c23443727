<script setup lang="ts">
import { computed, defineAsyncComponent, provide, reactive } from 'vue'
import TopBarContent from '../shell/TopBarContent.vue'
import ClockControls from './clock/ClockControls.vue'
import ShiftClock from './clock/ShiftClock.vue'
import DeskAlerts from './DeskAlerts.vue'
import DeskTools from './DeskTools.vue'
import FigureStrip from './FigureStrip.vue'
import FlightPanel from './flight/FlightPanel.vue'
import OverrideDialog from './flight/OverrideDialog.vue'
import HandoverView from './handover/HandoverView.vue'
import KeysDialog from './KeysDialog.vue'
import LogView from './log/LogView.vue'
import OrdersDialog from './orders/OrdersDialog.vue'
import AskAgainDialog from './queue/AskAgainDialog.vue'
import QueuePanel from './queue/QueuePanel.vue'
import PassengerView from './recovery/PassengerView.vue'
import RecoverDialog from './recovery/RecoverDialog.vue'
import { useRecovery } from './recovery/state'
import StepPanel from './recovery/StepPanel.vue'
import SwapDialog from './recovery/SwapDialog.vue'
import MessagesDialog from './report/MessagesDialog.vue'
import ReportDialog from './report/ReportDialog.vue'
import { useDecisions } from './state/decisions'
import { useFocus } from './state/focus'
import { DESK_RULES } from './state/rules'
import { useShift } from './state/shift'
import StationView from './stations/StationView.vue'
import StationsDialog from './StationsDialog.vue'
import StatusBar from './StatusBar.vue'
import TimelineView from './timeline/TimelineView.vue'
import ViewBar from './ViewBar.vue'

const { withoutAdvice, withoutReports } = defineProps<{ withoutAdvice?: boolean; withoutReports?: boolean }>()
defineEmits<{ close: [] }>()
defineSlots<{
  /** In place of play, step and jump. */
  clock?: () => unknown
  /** Across the desk, above the figures. */
  banner?: () => unknown
}>()

const NetworkMap = defineAsyncComponent(() => import('./map/NetworkMap.vue'))
const PANES = {
  timeline: TimelineView,
  stations: StationView,
  map: NetworkMap,
  passengers: PassengerView,
  log: LogView,
  handover: HandoverView
}

const shift = useShift()
const focus = useFocus()
const decisions = useDecisions()
const recovery = useRecovery()

provide(
  DESK_RULES,
  reactive({
    advice: computed(() => !withoutAdvice),
    reports: computed(() => !withoutReports && !shift.sealed),
    recovery: computed(() => !withoutAdvice && !shift.sealed && (!shift.exercise || shift.exercise.recovery === true))
  })
)

function closeDialog(): void {
  focus.dialog = null
}
</script>

<template>
  <div class="desk">
    <TopBarContent>
      <ShiftClock />
      <slot v-if="!shift.sealed" name="clock"><ClockControls v-if="!shift.live" /></slot>
    </TopBarContent>
    <slot name="banner" />
    <div class="head row wrap">
      <FigureStrip />
      <DeskTools @close="$emit('close')" />
    </div>
    <DeskAlerts />
    <div class="floor">
      <div class="stage">
        <ViewBar />
        <component :is="PANES[focus.view]" class="pane" />
      </div>
      <QueuePanel class="queue" />
      <FlightPanel v-if="focus.flight" :flight="focus.flight" class="flight" />
      <StepPanel v-else-if="recovery.selected" :step="recovery.selected" class="flight" />
    </div>
    <StatusBar v-if="!withoutAdvice" />

    <OverrideDialog
      v-if="focus.dialog?.name === 'override' && focus.flight"
      :flight="focus.flight"
      :action="focus.dialog.action"
      @close="closeDialog"
    />
    <SwapDialog
      v-else-if="focus.dialog?.name === 'swap' && focus.flight"
      :flight="focus.flight"
      :tail="focus.dialog.tail"
      @close="closeDialog"
    />
    <RecoverDialog v-else-if="focus.dialog?.name === 'recover'" @close="closeDialog" />
    <OrdersDialog v-else-if="focus.dialog?.name === 'orders'" @close="closeDialog" />
    <ReportDialog
      v-else-if="focus.dialog?.name === 'report'"
      :kind="focus.dialog.kind"
      :station="focus.dialog.station"
      :amending="focus.dialog.amending"
      @close="closeDialog"
    />
    <MessagesDialog v-else-if="focus.dialog?.name === 'messages'" @close="closeDialog" />
    <StationsDialog v-else-if="focus.dialog?.name === 'stations'" @close="closeDialog" />
    <KeysDialog v-else-if="focus.dialog?.name === 'keys'" @close="closeDialog" />
    <AskAgainDialog v-if="decisions.questions.length + recovery.questions.length > 0" />
  </div>
</template>

<style scoped>
/* Progress and messages keep clear of the queue's buttons and the selected flight's tables. */
:global(body:has(.desk > .floor)) {
  --flight-height: clamp(262px, 28vh, 340px);
  --corner: auto calc(clamp(360px, 24vw, 440px) + var(--space-4)) calc(64px + var(--covered, 0px)) auto;
}

:global(body:has(.desk > .floor > .flight)) {
  --covered: var(--flight-height);
}

.desk {
  display: flex;
  flex-direction: column;
  min-width: 1000px;
  height: 100%;
  min-height: 600px;
}

.head {
  justify-content: space-between;
  padding: var(--space-1) var(--space-3) 6px;
  border-bottom: 1px solid var(--border);
}

.floor {
  display: grid;
  flex: 1;
  grid-template:
    'stage queue' minmax(0, 1fr)
    'flight queue' auto
    / minmax(0, 1fr) clamp(360px, 24vw, 440px);
  min-height: 0;
  background: var(--surface);
}

.stage {
  display: flex;
  flex-direction: column;
  grid-area: stage;
}

.pane {
  flex: 1;
  min-height: 0;
}

.queue {
  grid-area: queue;
  border-left: 1px solid var(--border);
}

.flight {
  grid-area: flight;
  height: var(--flight-height);
  border-top: 1px solid var(--border-strong);
}
</style>
