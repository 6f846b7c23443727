import { expect, it } from 'vitest'
import { DesktopMemory } from '@main/hosts/electron/memory'
import { menuTemplate } from '@main/hosts/electron/menu'
import { tempDir } from '../../support/temp'

const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.submenu ?? [])])

it('offers the last ten files after a restart, newest first, and opens the one that is chosen', async () => {
  const folder = tempDir()
  const memory = new DesktopMemory(folder)
  for (const number of [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 5]) memory.addRecent(`R&D ${number}.csv`)
  await memory.saved

  const opened: string[] = []
  const menu = menuTemplate({ open: (path) => opened.push(path) } as never, new DesktopMemory(folder).state.recent)
  const files = flatten(menu).filter(({ label }) => label?.endsWith('.csv'))
  expect(files.map(({ label }) => label)).toEqual(
    [5, 11, 10, 9, 8, 7, 6, 4, 3, 2].map((number) => `R&&D ${number}.csv`)
  )
  files[1].click()
  expect(opened).toEqual(['R&D 11.csv'])
})
