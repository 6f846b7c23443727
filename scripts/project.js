// What `npm start` and `npm test` share. It imports no package, since none may be installed yet.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

export const project = resolve(import.meta.dirname, '..')

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The Node that the project installs for itself. This script may be running on an older one. */
export function ownNode() {
  const folder = join(project, 'node_modules/node')
  return join(folder, manifestIn(folder).bin.node)
}

/** Runs a program to its end, and ends this one too if it fails. */
export function run(command, args, options = {}) {
  const { status } = spawnSync(command, args, { cwd: project, stdio: 'inherit', ...options })
  if (status !== 0) process.exit(status ?? 1)
}

function isInstalled([name, version]) {
  const folder = join(project, 'node_modules', name)
  return existsSync(join(folder, 'package.json')) && manifestIn(folder).version === version
}

/** Installs the packages if any is missing, and builds. All that it prints goes to standard error. */
export function prepare() {
  const { dependencies, devDependencies } = manifestIn(project)
  const quiet = { stdio: ['inherit', process.stderr, process.stderr] }
  if (Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled))
    return run(ownNode(), ['scripts/build.js'], quiet)
  console.error('Installing the packages. This happens once, and takes a minute or two.')
  const install = existsSync(join(project, 'node_modules')) ? 'install' : 'ci'
  // Installing builds too, through the `prepare` script.
  run(process.execPath, [process.env.npm_execpath, install, '--include=dev', '--no-audit', '--no-fund'], quiet)
}
