// npm run bench [-- NAME…] [--full]: runs each benchmark in a process of its own, so that none disturbs the next.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'

const all = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.ts') && file !== 'run.ts')
  .map((file) => file.slice(0, -'.ts'.length))
const flags = process.argv.slice(2).filter((value) => value.startsWith('-'))
const named = process.argv.slice(2).filter((value) => !value.startsWith('-'))

const unknown = named.filter((name) => !all.includes(name))
if (unknown.length > 0) {
  console.error(`There is no benchmark named ${unknown.join(', ')}. There are: ${all.join(', ')}.`)
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`)
const failed = (named.length > 0 ? named : all).filter((name) => {
  console.log(`\n== ${name} ==`)
  const script = join(import.meta.dirname, `${name}.ts`)
  return (
    spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', script, ...flags], { stdio: 'inherit' }).status !== 0
  )
})
if (failed.length > 0) {
  console.error(`\nFailed or missed a target: ${failed.join(', ')}`)
  process.exitCode = 1
}
