import { z } from 'zod'
import type { Notice } from '../model/day'
import type { Settings } from '../model/settings'
import { POLICIES } from '../model/solution'
import type { IsoDate } from '../model/time'
import { designSchema, listOf, REGIMES, type Design } from '../studies/design'
import type { Findings } from '../studies/findings'
import type { Uptake } from '../studies/uptake'
import type { Workload } from '../studies/workload'
import { reads, writes } from './command'
import { fileIdSchema, type SavedFile } from './files'

/** Begins the label of a running study's task. */
export const STUDY_TASK = 'Study: '

export const REPORT_FORMATS = ['pdf', 'xlsx', 'csv'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

export interface StudySummary {
  id: number
  carrier: string
  dates: IsoDate[]
  design: Design & { name: string }
  /** The name of its settings. */
  profile: string
  settings: Settings
  workload: Workload
  /** Runs. The study is finished when they are all done. */
  done: number
  total: number
  /** The task that is running it. */
  task: number | null
  /** Why it stopped, unless it was cancelled, or why it cannot go on. */
  fault: string | null
  /** The version of the model that it was begun under. */
  model: number
}

const study = z.object({ study: z.int() })
const format = z.enum(REPORT_FORMATS)
/** A profile by its name, or the settings that another study was run with. */
const settingsChoice = z.union([z.enum(['paper', 'inUse']), z.object({ profile: z.string().max(60) }), study])
export type SettingsChoice = z.infer<typeof settingsChoice>
const focus = z.object({ variant: z.int().min(0), regime: z.enum(REGIMES), policy: z.enum(POLICIES) })
const shifts = z.object({
  carrier: z.string().max(20).optional(),
  currency: z.string().max(8).optional(),
  liveOnly: z.boolean().optional()
})
export type ShiftFilter = z.infer<typeof shifts>

export const studyCommands = {
  /** The newest first. */
  'studies.list': reads(z.void()).returns<StudySummary[]>(),
  /** Of stored days. It answers once the study is stored and has started. */
  'studies.create': writes(
    z.object({
      carrier: z.string().max(20),
      dates: listOf(z.iso.date(), 2000),
      settings: settingsChoice,
      design: designSchema
    })
  ).returns<number>(),
  /** A study file, with any of the files that it names. The others are looked for beside it. With
   * `askIfLong`, a long study is stored but not started. */
  'studies.open': writes(
    z.object({ files: z.array(fileIdSchema).min(1).max(20), askIfLong: z.boolean().optional() })
  ).returns<{
    study: number
    notices: Notice[]
  }>(),
  /** Does the runs that are left. `tasks.cancel` stops it. */
  'studies.resume': writes(study).returns(),
  'studies.delete': writes(study).returns(),
  /** Null unless the study is finished. */
  'studies.findings': reads(study).returns<Findings | null>(),
  'studies.export': reads(
    study.extend({
      format,
      focus: focus.optional(),
      /** Another finished study: the report is then of the two compared. */
      against: z.int().optional()
    })
  ).returns<SavedFile | null>(),
  /** Flight by flight, as CSV. */
  'studies.exportActions': reads(study).returns<SavedFile | null>(),
  /** What became of the desk's advice, for one carrier in one currency: by default, the latest. Null where there was none. */
  'studies.uptake': reads(shifts).returns<Uptake | null>(),
  'studies.exportUptake': reads(shifts.extend({ format })).returns<SavedFile | null>()
}

export interface StudyEvents {
  /** A study was added, started, stopped or deleted. Its task tells of the runs in between. */
  'studies.changed': null
}
