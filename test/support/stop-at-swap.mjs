// Preloaded into the command: sends it the signal STOP_WITH just before the file STOP_AT is swapped in.
import fs from "node:fs"

const { renameSync } = fs
fs.renameSync = (from, to) => {
  if (to.endsWith(process.env.STOP_AT)) {
    fs.writeSync(2, "stopping\n")
    process.kill(process.pid, process.env.STOP_WITH)
  }
  renameSync(from, to)
}
