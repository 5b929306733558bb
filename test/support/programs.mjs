// Programs that the tests outside `npm test` need.
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"

export const BUN = "bun@1.5.0"

/** Installs an npm package into a folder that is reused, and gives the folder of its commands. Bun needs its install script. */
export function binOf(spec) {
  const dir = path.join(os.tmpdir(), "zod-to-effect-managers", spec.replace(/\W/g, "-"))
  if (!fs.existsSync(`${dir}/package-lock.json`))
    execFileSync("npm", ["install", "--prefix", dir, spec], { stdio: "pipe" })
  return path.join(dir, "node_modules/.bin")
}
