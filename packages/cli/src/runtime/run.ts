import fs from "node:fs"
import path from "node:path"
import { type ExitCode, type Invocation, UsageError } from "../command.ts"
import { ownFile, VENDOR } from "../own-files.ts"
import { printable } from "../terminal.ts"

export function runRuntime({ positionals: [dir = VENDOR, ...others] }: Invocation): ExitCode {
  if (others.length > 0) throw new UsageError("runtime takes one folder.")
  fs.mkdirSync(dir, { recursive: true })
  for (const name of fs.readdirSync(ownFile("runtime"))) {
    fs.copyFileSync(ownFile(`runtime/${name}`), path.join(dir, name))
    console.log(printable(path.join(dir, name)))
  }
  console.error("Commit these, since your lockfile will point to them. Some .gitignore files list *.tgz.")
  return 0
}
