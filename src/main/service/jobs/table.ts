import type { JobRunner, JobTable } from './job'

// prettier-ignore
export const JOBS = {
  demo: async () => (await import('../shifts/demo-job')).demoJob,
  shiftActionList: async () => (await import('../shifts/action-list-job')).actionListJob,
  shiftAdvice: async () => (await import('../shifts/shift-jobs')).adviceJob,
  shiftBoard: async () => (await import('../shifts/shift-jobs')).boardJob,
  shiftExplanation: async () => (await import('../shifts/shift-jobs')).explanationJob,
  shiftMessageFile: async () => (await import('../shifts/messages-job')).messageFileJob,
  shiftMessages: async () => (await import('../shifts/messages-job')).messagesJob,
  shiftPicture: async () => (await import('../shifts/shift-jobs')).pictureJob,
  shiftReport: async () => (await import('../shifts/shift-jobs')).reportJob,
  shiftRuling: async () => (await import('../shifts/shift-jobs')).rulingJob,
  shiftSpan: async () => (await import('../shifts/shift-jobs')).spanJob,
  checkForecast: async () => (await import('../days/day-jobs')).checkJob,
  dayContents: async () => (await import('../days/day-jobs')).contentsJob,
  detachFromDay: async () => (await import('../days/day-jobs')).detachJob,
  exportDay: async () => (await import('../days/export-job')).exportJob,
  importDays: async () => (await import('../days/import-job')).importJob,
  previewDays: async () => (await import('../days/import-job')).previewJob,
  riskTrade: async () => (await import('../settings/risk-trade-job')).riskTradeJob,
  exerciseCheck: async () => (await import('../training/build-jobs')).checkJob,
  exerciseExport: async () => (await import('../training/exercise-file')).exerciseFile,
  exerciseHindsight: async () => (await import('../training/play-jobs')).hindsightJob,
  exerciseImport: async () => (await import('../training/build-jobs')).importJob,
  exerciseJudge: async () => (await import('../training/play-jobs')).judgeJob,
  exerciseOpenStep: async () => (await import('../training/play-jobs')).openStepJob,
  exerciseOutline: async () => (await import('../training/build-jobs')).outlineJob,
  exercisePlayStep: async () => (await import('../training/play-jobs')).playStepJob,
  exerciseResult: async () => (await import('../training/play-jobs')).resultJob,
  exercisesShipped: async () => (await import('../training/shipped/shipped')).shippedExercises,
  exerciseReport: async () => (await import('@main/report/debrief')).debriefPdf,
} satisfies JobTable

export type Jobs = JobRunner<typeof JOBS>
