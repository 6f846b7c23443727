// npm test [-- VITEST ARGUMENTS]: installs and builds what is missing, then runs the tests.
// A test whose browser, Electron or reference data cannot be had is reported as skipped.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { ownNode, prepare, project, run } from './project.js'

function attempt(what, ...args) {
  console.error(`Getting ${what}…`)
  const { status } = spawnSync(ownNode(), args, { cwd: project, stdio: ['ignore', 'ignore', 'pipe'] })
  if (status !== 0) console.error(`Could not get ${what}.`)
  return status === 0
}

async function getRuntimes() {
  const { findChromium, findElectron } = await import('../test/support/find-runtimes.js')
  if (!findChromium()) attempt('Chromium', 'node_modules/playwright-core/cli.js', 'install', 'chromium')
  if (findElectron() || attempt("Electron's runtime", 'node_modules/electron/install.js')) return
  const standIn = resolve(process.env.OFFBLOCK_REFERENCE ?? resolve(project, '../shared'), 'tools/test-electron.mjs')
  if (existsSync(standIn)) attempt('Electron 33 in its place (about two minutes)', standIn)
}

if (process.platform === 'linux') spawnSync('bash', ['scripts/system-packages.sh'], { cwd: project, stdio: 'inherit' })
prepare()
await getRuntimes()
run(ownNode(), ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)])
