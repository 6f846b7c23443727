import { decisions } from './decisions'
import { imports } from './imports'

export const WORKLOADS = { imports, decisions }
