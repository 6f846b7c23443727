export const SCREEN_TITLES = {
  desk: 'Desk',
  training: 'Training',
  studies: 'Studies',
  data: 'Data',
  settings: 'Settings'
}

export type ScreenName = keyof typeof SCREEN_TITLES

export const SCREEN_NAMES = Object.keys(SCREEN_TITLES) as ScreenName[]

export interface ScreenEvents {
  /** From the desktop's menu. */
  'screens.show': ScreenName
}
