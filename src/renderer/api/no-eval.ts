import { config } from 'zod'

// The content policy forbids the generated code that zod would otherwise try. This must run before any schema is made.
config({ jitless: true })
