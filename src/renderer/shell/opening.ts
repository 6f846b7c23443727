import type { FileHandle } from '@shared/api/files'
import { call, on } from '../api/client'
import { addPicked } from '../api/files'
import { navigate } from './navigation'

/** However a file is opened, the Data screen takes it. */
export function openFiles(files: FileHandle[]): void {
  if (files.length > 0) navigate('data', { files })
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
