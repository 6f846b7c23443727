import type { z } from 'zod'
import { backupCommands, type BackupEvents } from './backups'
import type { ResultOf } from './command'
import { dayCommands, type DayEvents } from './days'
import { fileCommands, type FileEvents } from './files'
import { preferenceCommands } from './preferences'
import { shiftCommands, type ShiftEvents } from './shifts'
import type { ScreenEvents } from './screens'
import { settingsCommands, type SettingsEvents } from './settings'
import { studyCommands, type StudyEvents } from './studies'
import { taskCommands, type TaskEvents } from './tasks'
import { trainingCommands } from './training'

export const COMMANDS = {
  ...backupCommands,
  ...dayCommands,
  ...fileCommands,
  ...preferenceCommands,
  ...shiftCommands,
  ...settingsCommands,
  ...studyCommands,
  ...trainingCommands,
  ...taskCommands
}

// prettier-ignore
export type Events =
  & BackupEvents
  & ScreenEvents
  & DayEvents
  & FileEvents
  & ShiftEvents
  & SettingsEvents
  & StudyEvents
  & TaskEvents

type CommandName = keyof typeof COMMANDS
export type CommandInput<Name extends CommandName> = z.input<(typeof COMMANDS)[Name]['input']>
type CommandResult<Name extends CommandName> = ResultOf<(typeof COMMANDS)[Name]>

/** A command whose schema is `z.void()` is called with its name alone. */
export type Call = <Name extends CommandName>(
  name: Name,
  ...input: undefined extends CommandInput<Name> ? [input?: CommandInput<Name>] : [input: CommandInput<Name>]
) => Promise<CommandResult<Name>>

export type EventName = keyof Events
export type Emit = <Name extends EventName>(name: Name, payload: Events[Name]) => void
export type EventMessage = { [Name in EventName]: { name: Name; payload: Events[Name] } }[EventName]
