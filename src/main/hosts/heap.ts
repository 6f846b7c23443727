import { setFlagsFromString } from 'node:v8'

/**
 * Each plan makes megabytes of objects that die with it. Left to itself, V8 takes them for lasting ones, and lets its
 * heap grow to four times what is in use before it collects. This holds for the whole process, threads included.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=50')
  setFlagsFromString('--no-allocation-site-pretenuring')
}
