import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { writeAtomic } from '@main/disk/write-atomic'
import { InputError } from '@shared/model/input-error'
import { tempDir } from '../../support/temp'

describe('writeAtomic', () => {
  it('leaves the old file, and nothing else, when the content fails half way', async () => {
    const folder = tempDir()
    const path = join(folder, 'report.csv')
    await writeAtomic(path, 'old')
    async function* failing() {
      yield 'half of the new'
      expect(readFileSync(path, 'utf8')).toBe('old')
      throw new Error('stopped')
    }
    await expect(writeAtomic(path, failing())).rejects.toThrow('stopped')
    expect(readdirSync(folder)).toEqual(['report.csv'])
    expect(readFileSync(path, 'utf8')).toBe('old')
  })

  it('names the path and the cause', async () => {
    const path = join(tempDir(), 'absent', 'report.csv')
    await expect(writeAtomic(path, '')).rejects.toStrictEqual(
      new InputError(`${path} cannot be written: there is no such file or folder`)
    )
  })
})
