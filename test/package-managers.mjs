// Adds the command to an app, migrates it and runs `install`, with each package manager.
// Usage, after npm run tarballs: node test/package-managers.mjs [PATTERN]
import assert from "node:assert/strict"
import fs from "node:fs"
import path from "node:path"
import { binOf, BUN } from "./support/programs.mjs"
import { CLI, ROOT, Workspace } from "./support/workspace.mjs"

const TARBALL = path.join(
  ROOT,
  "dist",
  fs.readdirSync(path.join(ROOT, "dist")).find((name) => name.startsWith("zod-to-effect")),
)
const npm = { run: "npm", add: "install -D", frozen: "ci", exec: "npx --no", node: "node" }
const pnpm = { run: "pnpm", add: "add -D", frozen: "install --frozen-lockfile", exec: "pnpm exec", node: "node" }
const yarn = { ...pnpm, run: "yarn", exec: "yarn run", installsPeers: false }
const berry = { ...yarn, spec: "@yarnpkg/cli-dist@4.18.1", frozen: "install --immutable", node: "yarn node" }
const bun = { ...pnpm, run: "bun", spec: BUN, exec: "bun run" }
const MANAGERS = {
  npm,
  "pnpm-10": { ...pnpm, spec: "pnpm@10.18.0" },
  "pnpm-12": { ...pnpm, spec: "pnpm@12.29.0" },
  "yarn-classic": { ...yarn, spec: "yarn@1.22.22" },
  "yarn-node-modules": { ...berry, files: { ".yarnrc.yml": "nodeLinker: node-modules\n" } },
  "yarn-pnp": berry,
  "bun-hoisted": { ...bun, files: { "bunfig.toml": '[install]\nlinker = "hoisted"\n' } },
  "bun-isolated": { ...bun, files: { "bunfig.toml": '[install]\nlinker = "isolated"\n' } },
}

const HOSTED = { "@hono/zod-openapi": "0.18.4", hono: "4.13.27" }
const manifest = (name, fields) => JSON.stringify({ name, version: "1.0.0", private: true, type: "module", ...fields })
// Only Zod 3 takes this for a UUID.
const source = (from) => `import { z } from "${from}"
export const idSchema = z.string().uuid()
console.log(idSchema instanceof z.ZodType, idSchema.safeParse("11111111-1111-1111-1111-111111111111").success)
`
const member = (dir, dependencies) => ({
  [`${dir}/package.json`]: manifest(dir === "." ? "app" : path.basename(dir), { dependencies }),
  [`${dir}/main.js`]: source(dependencies.hono ? "@hono/zod-openapi" : "zod"),
})

const SHAPES = {
  single: ({ installsPeers = true }) => member(".", installsPeers ? HOSTED : { ...HOSTED, zod: "^3.24.0" }),
  workspace: ({ run, installsPeers = true }) => ({
    "package.json": manifest("root", { workspaces: ["packages/*"] }),
    ...(run === "pnpm" && { "pnpm-workspace.yaml": "packages:\n  - packages/*\n" }),
    ...member("packages/three", { zod: "3.25.76" }),
    ...member("packages/four", { zod: "4.6.7" }),
    ...member("packages/early-four", { zod: "4.1.13" }),
    ...(installsPeers && member("packages/hosted", HOSTED)),
  }),
}

function tryOut(name, shape) {
  const manager = MANAGERS[name]
  const files = SHAPES[shape](manager)
  const app = new Workspace(
    { ...files, ...manager.files, ".gitignore": "node_modules\n.yarn\n.pnp.*\n" },
    { zod: null },
  )
  const bin = manager.spec ? [binOf(manager.spec)] : []
  // npm passes its own settings to scripts, and they would point these installs at the checkout.
  const inherited = Object.keys(process.env).filter((key) =>
    /^npm_(config_((local_)?prefix|user_agent)|package|lifecycle)/.test(key),
  )
  const env = {
    ...Object.fromEntries(inherited.map((key) => [key, undefined])),
    PATH: [...bin, process.env.PATH].join(path.delimiter),
  }
  const sh = (line, dir = ".") => {
    const { status, stdout, stderr } = app.spawn("sh", ["-c", line], { cwd: app.path(dir), env })
    assert.equal(status, 0, `${line} in ${app.dir}\n${stdout}${stderr}`)
    return stdout
  }
  const dirs = Object.keys(files).flatMap((file) => (file.endsWith("main.js") ? path.dirname(file) : []))
  const answers = () => dirs.map((dir) => sh(`${manager.node} main.js`, dir))

  sh(`${manager.run} install`)
  const before = answers()
  // A workspace takes the command from the checkout, which saves half the time.
  if (shape === "single") {
    sh(`${manager.run} ${manager.add} ${manager.spec === berry.spec ? "zod-to-effect@" : ""}${TARBALL}`)
    assert.deepEqual(answers(), before, "adding the command changed the app")
  }
  const command = shape === "single" ? `${manager.exec} zod-to-effect` : `node ${CLI}`
  const advice = /^ {2}(.* install)$/m.exec(
    sh(`${command} migrate --write --force ${shape === "single" ? "" : "--no-check"}`),
  )[1]
  for (const dir of dirs) assert.match(app.read(`${dir}/main.js`), /effect-zod/)
  assert.match(sh(`CI=true ${shape === "single" ? advice : `${command} install`}`), /^Added:/m)
  assert.deepEqual(answers(), before)
  assert.match(sh(`${command} install`), /^Every package has/m)
  sh(`rm -rf node_modules packages/*/node_modules && ${manager.run} ${manager.frozen}`)
  assert.deepEqual(answers(), before, "an install from the lockfile differs")
  app.remove()
}

for (const shape of Object.keys(SHAPES)) {
  for (const name of Object.keys(MANAGERS).filter((one) => new RegExp(process.argv[2] ?? "").test(`${one} ${shape}`))) {
    try {
      tryOut(name, shape)
      console.log(`${name} ${shape}: holds`)
    } catch (error) {
      console.log(`${name} ${shape}: ${error.message}`)
      process.exitCode = 1
    }
  }
}
