import { setFlagsFromString } from 'node:v8'

/** From Node 24, V8 has a quick optimising compiler as well as the thorough one. */
const HAS_QUICK_COMPILER = Number.parseInt(process.versions.node) >= 24

/**
 * Keeps V8's thorough compiler out, until the function that it returns is called. In work that takes a fraction of a
 * second, that compiler takes a third of the processor time, and its code comes too late to be of use.
 */
export function holdOptimiser(): () => void {
  let held = HAS_QUICK_COMPILER
  if (held) setFlagsFromString('--no-turbofan')
  return () => {
    if (held) setFlagsFromString('--turbofan')
    held = false
  }
}
