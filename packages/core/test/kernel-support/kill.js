// Preloaded into the command, to kill it in the middle of the file operation that KILL_AT numbers.
import { interceptFileOperations, writeHalf } from './file-operations.js'

interceptFileOperations((operation) => {
  if (operation.number !== Number(process.env.KILL_AT)) return
  writeHalf(operation)
  process.kill(process.pid, 'SIGKILL')
})
