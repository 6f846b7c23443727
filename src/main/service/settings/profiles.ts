import { z } from 'zod'
import type { Store } from '@main/store/store'
import type { Profile } from '@shared/api/settings'
import { InputError } from '@shared/model/input-error'
import { DEFAULT_SETTINGS, PAPER_SETTINGS, parseSettings, type Settings } from '@shared/model/settings'

const PROFILES_KEY = 'settings.profiles'
const IN_USE_KEY = 'settings.inUse'
const BUILT_IN = [DEFAULT_SETTINGS, PAPER_SETTINGS]

/** Named settings. Names differ by more than their case, since they become file names. */
export class Profiles {
  constructor(private readonly store: Store) {}

  list(): Profile[] {
    const inUse = this.inUse().name
    return this.all().map((settings) => ({
      settings,
      builtIn: BUILT_IN.includes(settings),
      inUse: settings.name === inUse
    }))
  }

  inUse(): Settings {
    const name = this.store.preferences.get(IN_USE_KEY, z.string())
    return this.all().find((settings) => settings.name === name) ?? DEFAULT_SETTINGS
  }

  named(name: string): Settings {
    const settings = this.all().find((profile) => profile.name === name)
    if (!settings) throw new InputError(`There is no profile named ${name}.`)
    return settings
  }

  isTaken(name: string): boolean {
    return this.all().some((settings) => settings.name.toLowerCase() === name.toLowerCase())
  }

  use(name: string): void {
    this.store.preferences.set(IN_USE_KEY, this.named(name).name)
  }

  create(settings: Settings): void {
    if (this.isTaken(settings.name)) throw new InputError(`There is already a profile named ${settings.name}.`)
    this.store.preferences.set(PROFILES_KEY, [...this.own(), settings])
  }

  /** Puts `settings`, which may have another name, in the place of a profile. */
  replace(name: string, settings: Settings): void {
    this.store.transaction(() => {
      const wasInUse = this.inUse().name === name
      this.delete(name)
      this.create(settings)
      if (wasInUse) this.use(settings.name)
    })
  }

  delete(name: string): void {
    if (BUILT_IN.includes(this.named(name))) throw new InputError(`${name} is built in. Change a copy of it.`)
    this.store.transaction(() => {
      if (this.inUse().name === name) this.store.preferences.delete(IN_USE_KEY)
      const others = this.own().filter((settings) => settings.name !== name)
      this.store.preferences.set(PROFILES_KEY, others)
    })
  }

  private all(): Settings[] {
    return [...BUILT_IN, ...this.own().sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))]
  }

  /** A damaged profile is an error, not an absence: the next change would otherwise write over it. */
  private own(): Settings[] {
    const stored = this.store.preferences.get(PROFILES_KEY, z.array(z.unknown())) ?? []
    return stored.map((value) => parseSettings(value, 'A stored settings profile is damaged. Restore a backup'))
  }
}
