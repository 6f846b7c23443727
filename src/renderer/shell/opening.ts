import type { FileHandle } from '@shared/api/files'
import { EXERCISE_EXTENSION } from '@shared/api/training'
import { call, on } from '../api/client'
import { addPicked } from '../api/files'
import { navigate } from './navigation'

/** However a file is opened, the Data screen takes it, unless it is an exercise or comes with a study file. */
export function openFiles(files: FileHandle[]): void {
  const exercises = files.filter(({ name }) => name.toLowerCase().endsWith(EXERCISE_EXTENSION))
  const others = files.filter((file) => !exercises.includes(file))
  if (exercises.length > 0) navigate('training', { files: exercises })
  if (others.length > 0)
    navigate(others.some(({ name }) => /\.json$/i.test(name)) ? 'studies' : 'data', { files: others })
}

export function pickFilesToOpen(): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true })
  input.addEventListener('change', () => void addPicked([...(input.files ?? [])]).then(openFiles))
  input.click()
}

/** The host's menu, its recent files and the command line. */
export function followOpenedFiles(): void {
  const take = (): void => void call('files.takeOpened').then(openFiles)
  on('files.opened', take)
  take()
}
