// Installs the workspace with the pinned pnpm, then runs one of its tools. Needs only Node and npm.
import { spawnSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"

const root = path.dirname(import.meta.dirname)
const { packageManager } = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"))
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
}

function run(command, args, stdio) {
  const { status, error } = spawnSync(command, args, { cwd: root, env, stdio, shell: process.platform === "win32" })
  if (error) console.error(`could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

// An install from git starts with npm's own node_modules, and runs `prepare`, which must not run itself again.
if (!fs.existsSync(path.join(root, "node_modules/.pnpm")))
  fs.rmSync(path.join(root, "node_modules"), { recursive: true, force: true })
run("npx", ["--yes", packageManager, "install", "--frozen-lockfile", "--ignore-scripts"], ["ignore", 2, 2])
run("npx", ["--yes", packageManager, "exec", ...process.argv.slice(2)], "inherit")
