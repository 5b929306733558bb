// Migrates a copy of the example app, serves its routes as HttpApi slices too, and verifies the result.
import { spawnSync } from "node:child_process"
import { copyExampleApp, REPLAY, runAppTests } from "../test/support/example-app.mjs"
import { CLI } from "../test/support/workspace.mjs"

const hasGit = spawnSync("git", ["--version"]).status === 0
const app = copyExampleApp({ git: hasGit })
const shown = { stdio: "inherit", env: { FORCE_COLOR: process.stdout.isTTY ? "1" : "0" } }

function step(title, run) {
  console.log(`\n$ ${title}`)
  const { status } = run()
  if (status !== 0) process.exit(status ?? 1)
}

function command(...args) {
  step(`zod-to-effect ${args.join(" ")}`, () => app.spawn(process.execPath, [CLI, ...args], shown))
}

command("migrate")
command("migrate", "--write", ...(hasGit ? [] : ["--force", "--verify"]))
step("npm test    # the app's own tests, and its OpenAPI document", () => runAppTests(app, shown))
command("routes")
command("httpapi", "src/routes", "--write", "--force")
command("parity", "src/app.ts#app", "src/httpapi/index.ts#httpApi")
command("replay", ...REPLAY)
if (hasGit) command("verify", "--base", "HEAD")
console.log(`\nThe migrated copy is in ${app.dir}`)
