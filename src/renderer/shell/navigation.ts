import { onActivated, onDeactivated, readonly, ref, shallowReactive, watch, type Ref } from 'vue'
import type { FileHandle } from '@shared/api/files'
import { SCREEN_NAMES, type ScreenName } from '@shared/api/screens'

/** What one screen may ask of another as it sends the user there. */
export interface ScreenRequests {
  /** Opens that shift, or offers to start one on that stored day. */
  desk: { shift: number } | { carrier: string; date: string }
  /** Imports those exercises. */
  training: { files: FileHandle[] }
  /** A study file, with any of the files that it names. */
  studies: { files: FileHandle[] }
  data: { files: FileHandle[] }
  settings: never
}

const screen = ref<ScreenName>(SCREEN_NAMES.find((name) => location.hash === `#${name}`) ?? 'desk')
const requests = shallowReactive<Partial<ScreenRequests>>({})

export const currentScreen = readonly(screen)

export function navigate<Name extends ScreenName>(name: Name, request?: ScreenRequests[Name]): void {
  requests[name] = request
  screen.value = name
  history.replaceState(null, '', `#${name}`)
}

/** Hands a screen each request once, including the one that it was loaded for. */
export function onRequest<Name extends ScreenName>(
  name: Name,
  handle: (request: ScreenRequests[Name]) => unknown
): void {
  const pending: Partial<ScreenRequests> = requests
  watch(
    () => pending[name],
    (request) => {
      if (request === undefined) return
      pending[name] = undefined
      return handle(request as ScreenRequests[Name])
    },
    { immediate: true }
  )
}

/** Screens are kept alive when left. This says whether the calling component is on the one that shows. */
export function useShowing(): Readonly<Ref<boolean>> {
  const showing = ref(true)
  onActivated(() => (showing.value = true))
  onDeactivated(() => (showing.value = false))
  return showing
}
