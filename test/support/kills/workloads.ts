import { decisions } from './decisions'
import { imports } from './imports'
import { studies } from './studies'

export const WORKLOADS = { imports, decisions, studies }
