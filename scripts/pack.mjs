// Packs workspace packages. Usage: node scripts/pack.mjs FOLDER PACKAGE…
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"

const [folder, ...names] = process.argv.slice(2)
fs.rmSync(folder, { recursive: true, force: true })
for (const name of names) {
  // pnpm adds the workspace's licence to each tarball.
  execFileSync("pnpm", ["pack", "--pack-destination", path.resolve(folder)], {
    cwd: path.join(import.meta.dirname, "../packages", name),
    shell: process.platform === "win32",
  })
}
for (const file of fs.readdirSync(folder)) console.log(path.join(folder, file))
