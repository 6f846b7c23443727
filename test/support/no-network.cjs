// Preloaded into a process and its workers: it notes each attempt to use the network in a file, and stops it.
const { appendFileSync } = require('node:fs')
const { isMainThread } = require('node:worker_threads')

const note = (text) => appendFileSync(process.env.NETWORK_LOG, `${text}\n`)

function forbid(owner, name) {
  owner[name] = () => {
    note(`attempted ${name}`)
    throw new Error('The network is not to be used')
  }
}

forbid(require('node:net').Socket.prototype, 'connect')
forbid(require('node:dgram').Socket.prototype, 'send')
forbid(globalThis, 'fetch')
note(isMainThread ? 'watching the process' : 'watching a worker')
