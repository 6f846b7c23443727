#!/usr/bin/env node
// The store's SQLite addon needs Node 22.14. On an older Node this runs itself again on the one that the package brings.
import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)

function bundledNode() {
  const manifest = require.resolve('node/package.json')
  return join(dirname(manifest), require(manifest).bin.node)
}

function relaunch() {
  const child = spawn(bundledNode(), [fileURLToPath(import.meta.url), ...process.argv.slice(2)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc']
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal))
  child.on('error', () => {
    console.error(
      'offblock: this needs Node 22.14 or later, and the Node that comes with it was not installed. ' +
        'Use a newer Node, or install again with scripts allowed (--allow-scripts=node).'
    )
    process.exit(1)
  })
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

if (Number(process.versions.napi) < 10) relaunch()
else {
  // Never outlive a launcher that was killed.
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'))
  process.channel?.unref()
  require('../out/main/cli.cjs')
}
