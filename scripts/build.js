// Builds into out/. With OFFBLOCK_BUILD=DIR it makes DIR a second copy of the application, and leaves out/ alone.
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'electron-vite'
import { writeNotices } from './notices.js'
import { project } from './project.js'

const copy = process.env.OFFBLOCK_BUILD

if (copy) {
  mkdirSync(copy, { recursive: true })
  for (const name of ['package.json', 'bin']) cpSync(join(project, name), join(copy, name), { recursive: true })
  for (const name of ['node_modules', 'resources'])
    if (!existsSync(join(copy, name))) symlinkSync(join(project, name), join(copy, name), 'junction')
}
await build({ root: project, logLevel: 'warn' })
writeNotices(join(copy ?? project, 'out'))
