import { SCREEN_NAMES } from '@shared/api/screens'
import { navigate } from './navigation'
import { pickFilesToOpen } from './opening'

const SHORTCUTS = new Map([
  ['o', pickFilesToOpen],
  ...SCREEN_NAMES.map((name, index) => [String(index + 1), () => navigate(name)] as const)
])

/** The keys of the desktop's menu, for a browser too. */
export function handleShortcut(event: KeyboardEvent): void {
  const act = (event.ctrlKey || event.metaKey) && !event.altKey && SHORTCUTS.get(event.key)
  if (!act) return
  event.preventDefault()
  act()
}
