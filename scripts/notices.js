// Writes the licences of all that ships: the packages that are installed with Offblock, and those built into it.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { manifestIn, project } from './project.js'

const HEADING = `Offblock includes the following work by others.

It implements Chati, Suriyanarayanan and Vasan, "Think Global, Act Local", AAMAS 2024 (CC BY 4.0).
In the packaged application, Electron's and Chromium's licences are in LICENSE.electron.txt and LICENSES.chromium.html.`

function describePackage(folder) {
  const { name, version, license } = manifestIn(folder)
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|notice|copying)/i.test(entry.name)
  )
  const text = files.map((file) => readFileSync(join(folder, file.name), 'utf8').trim()).join('\n\n')
  return { name, version, identifier: license, text }
}

function installedPackages() {
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'))
  return Object.entries(packages)
    .filter(([path, { dev }]) => path !== '' && !dev && existsSync(join(project, path)))
    .map(([path]) => describePackage(join(project, path)))
}

/** The bundler leaves a list beside each bundle that holds a package. */
function takeBundledPackages(folder) {
  const list = join(folder, 'licences.json')
  const packages = existsSync(list) ? JSON.parse(readFileSync(list, 'utf8')) : []
  rmSync(list, { force: true })
  return packages
}

export function writeNotices(out) {
  const bundled = ['main', 'renderer'].flatMap((part) => takeBundledPackages(join(out, part)))
  const sections = new Map(
    [...bundled, ...installedPackages()].map(({ name, version, identifier = 'see its text', text = '' }) => [
      `${name} ${version}`,
      `${name} ${version} (${identifier})\n\n${text}`
    ])
  )
  const rule = `\n\n${'='.repeat(80)}\n`
  writeFileSync(join(out, 'THIRD-PARTY-NOTICES.txt'), `${[HEADING, ...[...sections.values()].sort()].join(rule)}\n`)
}
