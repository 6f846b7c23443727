import { ref } from 'vue'
import { Cancelled, messageOf } from '@shared/api/failure'
import type { ScreenName } from '@shared/api/screens'
import { InputError } from '@shared/model/input-error'
import { currentScreen } from './navigation'

const NOTICE_MILLIS = 5000
const MOST_SHOWN = 4

interface Toast {
  kind: 'notice' | 'warning' | 'error'
  message: string
  /** Where an error arose. */
  screen?: ScreenName
}

export const toasts = ref<Toast[]>([])

export function dismiss(message: string): void {
  toasts.value = toasts.value.filter((toast) => toast.message !== message)
}

/** For when a screen turns to something else, of which they would not be true. */
export function dismissErrorsOf(screen: ScreenName): void {
  toasts.value = toasts.value.filter((toast) => toast.screen !== screen)
}

function show(toast: Toast): void {
  dismiss(toast.message)
  toasts.value = [...toasts.value, toast].slice(-MOST_SHOWN)
}

export function showNotice(message: string): void {
  show({ kind: 'notice', message })
  setTimeout(() => dismiss(message), NOTICE_MILLIS)
}

/** A warning stays until it is dismissed. */
export function showWarning(message: string): void {
  show({ kind: 'warning', message })
}

/** An error stays until it is dismissed. */
export function showError(error: unknown): void {
  if (error instanceof Cancelled) return
  if (!(error instanceof InputError)) console.error(error)
  show({ kind: 'error', message: messageOf(error), screen: currentScreen.value })
}
