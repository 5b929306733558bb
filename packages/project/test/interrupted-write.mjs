// Run as a process: `ACTION ROOT STEP` writes or recovers, and is killed just before that step on the file system.
import fs from "node:fs"
import path from "node:path"
import { recover, writeAll } from "../src/transaction.ts"

const [action, root, step] = process.argv.slice(2)
let steps = 0
for (const name of ["mkdirSync", "writeFileSync", "linkSync", "renameSync", "rmSync", "rmdirSync"]) {
  const original = fs[name]
  fs[name] = (...args) => {
    if (++steps === Number(step)) process.kill(process.pid, "SIGKILL")
    return original(...args)
  }
}

const change = (name, before) => ({ path: path.join(root, name), before, after: Buffer.from("new") })
if (action === "recover") recover(root)
else writeAll(root, [change("a", Buffer.from("old")), change("made/c"), change("b", Buffer.from("old"))])
