import { readdir, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import type { Instalment, Writing } from '@main/import/mvt/message-file'
import type { Store } from '@main/store/store'
import { InputError } from '@shared/model/input-error'
import type { Context } from '../context'
import type { OpenShift } from './open-shift'
import { VIEWER } from './workers'

/** Polled, since change notices are not reliable on the network shares where such folders live. */
const LOOK_EVERY_MILLIS = 1000
/** Nothing but time tells a writer that has paused in mid-line from one that leaves off the last line end. */
const FINISHED_AFTER_MILLIS = 15_000
const MOST_LOOKS_BETWEEN_TRIES = 30
/** So that a backlog does not keep the controller's own changes waiting. */
const MESSAGES_AT_ONCE = 1000

const markSchema = z.object({
  /** Follows a file that is renamed. */
  inode: z.number(),
  /** The size and time at which it was read to its end, or null if it has not been. */
  version: z.string().nullable(),
  bookmark: z.object({ lines: z.int(), digest: z.string(), last: z.string().nullable() })
})
type Mark = z.infer<typeof markSchema>

interface Sighting {
  path: string
  name: string
  inode: number
  version: string
  time: number
}

const folderKey = (shift: number): string => `shifts.inbox.${shift}`
const marksKey = (shift: number): string => `shifts.inboxMarks.${shift}`

export function forgetInbox({ preferences }: Store, shift: number): void {
  preferences.delete(folderKey(shift))
  preferences.delete(marksKey(shift))
}

async function filesIn(folder: string, names: string[]): Promise<Sighting[]> {
  const files: Sighting[] = []
  for (const name of names.filter((each) => !/^(\.|~\$)/.test(each)).sort()) {
    const path = join(folder, name)
    const file = await stat(path).catch(() => null)
    if (file?.isFile() && file.size > 0)
      files.push({ path, name, inode: file.ino, version: `${file.size}/${file.mtimeMs}`, time: file.mtimeMs })
  }
  return files.sort((a, b) => a.time - b.time)
}

/**
 * Feeds a folder's messages to a shift. Files are only read, never moved. A file's mark moves on only once its messages
 * are in the log, so whatever fails in between, they come again.
 */
export class Inbox {
  folder: string | null
  private timer: NodeJS.Timeout | undefined
  private closed = false
  private marks: Map<string, Mark>
  private marksSaved = true
  /** By path, at the last look, with when each was first seen so. */
  private seen = new Map<string, { version: string; since: number }>()
  private readonly failures = new Map<string, { version: string; tries: number; wait: number }>()

  constructor(
    private readonly context: Context,
    private readonly shift: OpenShift
  ) {
    const { preferences } = context.store
    this.folder = shift.log.sealed ? null : preferences.get(folderKey(shift.id), z.string())
    this.marks = new Map(preferences.get(marksKey(shift.id), z.array(z.tuple([z.string(), markSchema]))))
    this.lookSoon()
  }

  watch(folder: string | null): void {
    const { store, emit } = this.context
    this.shift.log.checkUnsealed()
    if (folder === null) store.preferences.delete(folderKey(this.shift.id))
    else store.preferences.set(folderKey(this.shift.id), folder)
    this.folder = folder
    emit('shifts.changed', { shift: this.shift.id, version: this.shift.log.version })
  }

  close(): void {
    this.closed = true
    clearTimeout(this.timer)
  }

  private lookSoon(): void {
    if (this.closed) return
    const look = (): Promise<void> => (this.folder === null ? Promise.resolve() : this.look(this.folder))
    this.timer = setTimeout(() => {
      void look()
        .catch(
          (error: unknown) => this.closed || this.context.log.error('The watched folder will be read again', error)
        )
        .finally(() => this.lookSoon())
    }, LOOK_EVERY_MILLIS)
  }

  private async look(folder: string): Promise<void> {
    const names = await readdir(folder).catch(() => null)
    if (names === null) return this.complain(folder, 'The watched folder cannot be read. It is still being watched.')
    const files = await filesIn(folder, names)
    const [before, now] = [this.seen, Date.now()]
    this.seen = new Map(
      files.map(({ path, version }) => {
        const last = before.get(path)
        return [path, last?.version === version ? last : { version, since: now }]
      })
    )
    this.followRenames(files, new Set(names.map((name) => join(folder, name))))

    let [texts, marks]: [string[], [string, Mark][]] = [[], []]
    const enter = async (): Promise<void> => {
      if (texts.length > 0) await this.shift.messages(texts, null)
      for (const [path, mark] of marks) this.marks.set(path, mark)
      this.saveMarks(marks.length > 0)
      ;[texts, marks] = [[], []]
    }
    for (const file of files) {
      const { path, inode, version } = file
      const last = before.get(path)
      if (this.marks.get(path)?.version === version || !last) continue
      const writing =
        last.version !== version ? 'growing' : now - last.since < FINISHED_AFTER_MILLIS ? 'paused' : 'finished'
      let waiting = false
      for (let more = true; more && !this.closed && this.folder === folder;) {
        const read = await this.read(file, writing)
        if (!read) break
        ;({ more, waiting } = read)
        texts.push(...read.texts)
        marks.push([path, { inode, version: waiting ? null : version, bookmark: read.bookmark }])
        if (more || texts.length >= MESSAGES_AT_ONCE) await enter()
      }
      // Newer files wait their turn, or this one's old news would overrule theirs.
      if (waiting && writing === 'paused') break
    }
    await enter()
  }

  /** Gives each file the mark that it had under another name, and forgets the files that have gone. */
  private followRenames(files: Sighting[], listed: Set<string>): void {
    const byInode = new Map([...this.marks.values()].map((mark) => [mark.inode, mark]))
    this.marks = new Map([...this.marks].filter(([path]) => listed.has(path)))
    for (const { path, inode, version } of files) {
      const mark = inode !== 0 && this.marks.get(path)?.inode !== inode && byInode.get(inode)
      // A new file may be given the number of a deleted one, and a bookmark at the start cannot tell them apart.
      if (!mark || (mark.bookmark.lines === 0 && mark.version !== version)) continue
      this.marks.set(path, mark)
      this.marksSaved = false
    }
  }

  private saveMarks(changed: boolean): void {
    if (changed) this.marksSaved = false
    if (!this.marksSaved) this.context.store.preferences.set(marksKey(this.shift.id), [...this.marks])
    this.marksSaved = true
  }

  /** Null if the file cannot be read now. It is tried again, since another program may only have it locked. */
  private async read({ path, name, version }: Sighting, writing: Writing): Promise<Instalment | null> {
    const known = this.failures.get(path)
    const failure = known?.version === version ? known : { version, tries: 0, wait: 0 }
    if (failure.wait-- > 0) return null
    try {
      const from = this.marks.get(path)?.bookmark ?? null
      const read = await this.context.jobs.run('shiftMessageFile', { path, from, writing }, VIEWER)
      this.failures.delete(path)
      return read
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.failures.set(path, {
        version,
        tries: failure.tries + 1,
        wait: Math.min(failure.tries, MOST_LOOKS_BETWEEN_TRIES)
      })
      if (failure.tries > 0) await this.complain(name, error.message)
      return null
    }
  }

  private async complain(text: string, unused: string): Promise<void> {
    const { log } = this.shift
    if (log.state.messages.some((message) => message.text === text && message.unused === unused)) return
    await this.shift.change(() => log.append([{ kind: 'message', text, flight: null, unused, summary: '' }], null))
  }
}
