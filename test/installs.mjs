// Installs the command in both ways into a copy of the example app, and does the main job there, as a new user would.
// The install from git takes the last commit. Usage: npm run test:installs
import { execFileSync } from "node:child_process"
import fs from "node:fs"
import path from "node:path"
import { pathToFileURL } from "node:url"
import { copyExampleFiles } from "./support/example-app.mjs"
import { ROOT } from "./support/workspace.mjs"

const tarball = fs.readdirSync(path.join(ROOT, "dist")).find((name) => name.startsWith("zod-to-effect"))
// npm passes its own settings to scripts, and they would point these installs at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_)?prefix|package|lifecycle)/.test(name)),
)

for (const source of [path.join(ROOT, "dist", tarball), `git+${pathToFileURL(ROOT)}`]) {
  const app = copyExampleFiles()
  const run = (command) => execFileSync("sh", ["-c", command], { cwd: app.dir, env, encoding: "utf8", stdio: "pipe" })
  run(`npm install --save-dev "${source}"`)
  app.commit()
  const { install } = JSON.parse(run("npx zod-to-effect migrate --json"))
  for (const { command } of install) run(command)
  run("npx zod-to-effect migrate --write")
  run("npm ci")
  run("npx vitest run")
  run(`node -e 'require.resolve("zod-to-effect/transforms/migrate.cjs"); import("zod-to-effect/codemods")'`)
  console.log(`${path.basename(source)}: ${/^Verified.*/m.exec(run("npx zod-to-effect verify --base HEAD"))}`)
  app.remove()
}
