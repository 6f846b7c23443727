// npm start [-- ARGUMENTS]: installs and builds what is missing, then runs `offblock`.
import { prepare } from './project.js'

prepare()
// A relative path is the user's, from where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.')
await import('../bin/offblock.js')
