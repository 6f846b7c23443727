import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { FileHandle } from '@shared/api/files'
import type { AttemptSummary, ExerciseSummary, Imported } from '@shared/api/training'
import { InputError } from '@shared/model/input-error'
import type { Instant } from '@shared/model/time'
import { counted } from '@shared/wording/figures'
import { call } from '../api/client'
import { useOwnName } from '../api/own-name'
import { useOpenShift } from '../desk/state/shift'
import { navigate } from '../shell/navigation'
import { showError, showNotice } from '../shell/toasts'

type Page =
  | { name: 'list' }
  | { name: 'build'; editing: ExerciseSummary | null }
  | { name: 'debrief'; attempt: number }
  | { name: 'class'; exercise: ExerciseSummary }

const DEFAULT_TRAINEE = 'Trainee 1'

function describeImport({ exercise: { name }, added, attempts }: Imported): string {
  if (attempts.held === 0) return added ? `Imported ${name}` : `${name} is here already`
  const known = attempts.held - attempts.added
  const where = added ? `${name}, which was not here in this form and has been added` : name
  return `Collected ${counted(attempts.added, 'attempt')} at ${where}${known > 0 ? `; ${known} here already` : ''}`
}

export const useTraining = defineStore('training', () => {
  const desk = useOpenShift()
  const page = shallowRef<Page>({ name: 'list' })
  const stored = shallowRef<{ exercises: ExerciseSummary[]; attempts: AttemptSummary[] } | null>(null)
  const trainee = useOwnName('training.trainee', DEFAULT_TRAINEE)
  const attempts = computed(() => stored.value?.attempts ?? [])

  async function load(): Promise<void> {
    stored.value = await call('training.list')
  }

  function showList(): void {
    page.value = { name: 'list' }
  }

  function showDebrief(attempt: number): void {
    page.value = { name: 'debrief', attempt }
    navigate('training')
  }

  function play(attempt: number): void {
    navigate('desk', { shift: attempt })
    showList()
  }

  async function start({ id, handout }: ExerciseSummary): Promise<void> {
    const name = trainee.value.trim() || DEFAULT_TRAINEE
    // Collected under one name, a class would read as one trainee's many attempts.
    if (handout && name === DEFAULT_TRAINEE)
      throw new InputError(
        'Enter your own name under Trainee first, so that your trainer can tell whose attempt it is.'
      )
    play(await call('training.start', { exercise: id, trainee: name }))
  }

  async function branch(attempt: number, at: Instant): Promise<void> {
    play(await call('training.branch', { attempt, at }))
  }

  async function leave(): Promise<void> {
    showList()
    navigate('training')
    await desk.close()
    await load()
  }

  async function finish(attempt: number): Promise<void> {
    await call('training.finish', { attempt })
    showDebrief(attempt)
    await desk.close()
  }

  async function importFiles(files: FileHandle[]): Promise<void> {
    for (const { id } of files)
      await call('training.import', { file: id }).then((imported) => showNotice(describeImport(imported)), showError)
    await load()
  }

  /** Takes these off the desk, if one of them is on it, and then deletes. */
  async function remove(gone: AttemptSummary[], work: () => Promise<void>): Promise<void> {
    if (gone.some(({ id }) => id === desk.wanted)) await desk.close()
    await work()
    await load()
  }

  return {
    page,
    trainee,
    attempts,
    exercises: computed(() => stored.value?.exercises ?? null),
    load,
    showList,
    showDebrief,
    play,
    start,
    branch,
    leave,
    finish,
    importFiles,
    deleteAttempt: (attempt: AttemptSummary) => remove([attempt], () => call('shifts.delete', { shift: attempt.id })),
    deleteExercise: (exercise: number) =>
      remove(
        attempts.value.filter((attempt) => attempt.exercise === exercise),
        () => call('training.delete', { exercise })
      )
  }
})
