// Packs each installable package into dist/.
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"

const root = path.dirname(import.meta.dirname)
const destination = path.join(root, "dist")
fs.rmSync(destination, { recursive: true, force: true })

for (const name of fs.readdirSync(path.join(root, "packages"))) {
  const cwd = path.join(root, "packages", name)
  if (JSON.parse(fs.readFileSync(path.join(cwd, "package.json"), "utf8")).private) continue
  // pnpm adds the workspace's licence to each tarball.
  execFileSync("pnpm", ["pack", "--pack-destination", destination], {
    cwd,
    shell: process.platform === "win32",
  })
}
for (const file of fs.readdirSync(destination)) console.log(path.join("dist", file))
