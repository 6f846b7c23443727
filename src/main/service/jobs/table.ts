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
  shiftStart: async () => (await import('../shifts/shift-jobs')).startJob,
  checkForecast: async () => (await import('../days/day-jobs')).checkJob,
  dayContents: async () => (await import('../days/day-jobs')).contentsJob,
  detachFromDay: async () => (await import('../days/day-jobs')).detachJob,
  exportDay: async () => (await import('../days/export-job')).exportJob,
  importDays: async () => (await import('../days/import-job')).importJob,
  previewDays: async () => (await import('../days/import-job')).previewJob,
  riskTrade: async () => (await import('../settings/risk-trade-job')).riskTradeJob,
} satisfies JobTable

export type Jobs = JobRunner<typeof JOBS>
