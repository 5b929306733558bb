// What `install` plans, checks and undoes. test/package-managers.mjs runs it with each package manager.
import fs from "node:fs"
import { gunzipSync } from "node:zlib"
import { loadProject } from "@zod-to-effect/project"
import { expect, onTestFinished, test } from "vitest"
import { misbound, moved, versionsOf } from "../packages/cli/src/install/check.ts"
import { managerOf } from "../packages/cli/src/install/manager.ts"
import { neededBy } from "../packages/cli/src/install/needs.ts"
import { additionFor, manifestWith, needsOf, TIES } from "../packages/cli/src/install/plan.ts"
import { readTree } from "../packages/cli/src/install/tree.ts"
import { CLI, Workspace } from "./support/workspace.mjs"

const json = JSON.stringify
const copy = (dir, version, peerDependencies) => ({ [`${dir}/package.json`]: json({ version, peerDependencies }) })

function workspace(files) {
  const project = new Workspace(files, { zod: null, git: false })
  onTestFinished(() => project.remove())
  return project
}

test.each([
  ['import { zod } from "effect-zod/v3"', ["effect", "effect-zod"]],
  [
    'const { mount } = await import("effect-hono")',
    ["effect", "effect-schema-extras", "effect-schema-openapi", "effect-hono"],
  ],
  ['const { Schema } = require("effect")', ["effect"]],
  ['// from "effect"\nimport x from "effect-other"\nimport y from "./effect"', []],
])("%s needs %j", (text, names) => expect(neededBy(text)).toEqual(names))

test.each([
  [{ "package-lock.json": "{}" }, "npm"],
  [{ "pnpm-lock.yaml": "" }, "pnpm"],
  [{ "bun.lock": "" }, "bun"],
  [{ "yarn.lock": "# yarn lockfile v1\n" }, "yarn"],
  [{ "yarn.lock": "# generated\n\n__metadata:\n  version: 8\n" }, "yarn@berry"],
  [{ "package.json": json({ packageManager: "yarn@4.1.0" }) }, "yarn@berry"],
])("%j is installed with %s", async (files, agent) => {
  const { dir } = workspace(files)
  expect((await managerOf(dir, dir)).agent).toBe(agent)
})

test("a manifest keeps its byte order mark, indentation, line ends and order", () => {
  const text = (lines) =>
    `\uFEFF{\r\n\t"devDependencies": {\r\n${lines.map((line) => `\t\t${line}`).join(",\r\n")}\r\n\t}\r\n}\r\n`
  const { dir } = workspace({ "package.json": text(['"a": "1"', '"effect-zod": "old"', '"zod": "3"']) })
  expect(manifestWith({ owner: { dir }, added: { effect: "4.2.1", "effect-zod": "new" } })).toBe(
    text(['"a": "1"', '"effect": "4.2.1"', '"effect-zod": "new"', '"zod": "3"']),
  )
})

test("the check finds a peer that moved, and a bridge on another Zod", () => {
  const project = workspace({
    ...copy("node_modules/host", "1.0.0", { zod: "*" }),
    ...copy("node_modules/zod", "3.25.76"),
  })
  const owner = { dir: project.dir, manifest: { dependencies: { host: "1" } } }
  const find = readTree(project.dir)(project.dir)
  const before = versionsOf(owner, find)
  expect(misbound(owner, ["effect-zod"], find)).toEqual(["effect-zod is not installed"])
  project.write(copy("node_modules/effect-zod", "0.1.0", { zod: "*" }))
  expect([...moved(before, versionsOf(owner, find)), ...misbound(owner, ["effect-zod"], find)]).toEqual([])
  project.write({ ...copy("node_modules/zod", "4.6.7"), ...copy("node_modules/effect-zod/node_modules/zod", "4.6.7") })
  expect([...moved(before, versionsOf(owner, find)), ...misbound(owner, ["effect-zod"], find)]).toEqual([
    "zod went from 3.25.76 to 4.6.7",
    "the zod of host went from 3.25.76 to 4.6.7",
    "effect-zod loads another copy of zod, and the package has 4.6.7",
  ])
})

test("each package gets what it imports, the workspace's Effect, its own Zod and a current tarball", () => {
  const project = workspace({
    "package.json": json({ workspaces: ["packages/*"] }),
    "packages/a/package.json": json({ name: "a", dependencies: { host: "1" } }),
    "packages/a/src/package.json": json({ type: "module" }),
    "packages/a/src/a.ts": 'import { zod } from "effect-zod/v3"',
    ...copy("packages/a/node_modules/host", "1.0.0", { zod: "*" }),
    ...copy("packages/a/node_modules/host/node_modules/zod", "3.25.76"),
    "packages/b/package.json": json({
      name: "b",
      dependencies: { effect: "^4", "effect-schema-extras": "file:effect-schema-extras-0.1.0.tgz" },
    }),
    "packages/b/effect-schema-extras-0.1.0.tgz": "an earlier build",
    "packages/b/b.ts": 'import { isEmail } from "effect-schema-extras"',
    ...copy("packages/b/node_modules/effect", "4.3.0"),
    "packages/c/package.json": json({ name: "c" }),
    "packages/c/c.ts": 'import { z } from "zod"',
  })
  const tarball = (name) => expect.stringMatching(`^file:../../vendor/${name}-0.1.0-[0-9a-f]{8}.tgz$`)
  expect(project.json("install", "--dry-run")).toEqual({
    version: 1,
    written: false,
    packages: [
      { dir: "packages/a", added: { effect: "4.3.0", "effect-zod": tarball("effect-zod"), zod: "3.25.76" } },
      { dir: "packages/b", added: { "effect-schema-extras": tarball("effect-schema-extras") } },
    ],
    problems: [],
  })
  expect(fs.existsSync(project.path("vendor"))).toBe(false)
})

test("when the package manager cannot run, all is put back, unless forced", () => {
  const manifest = json({ name: "app" })
  const project = workspace({ "package.json": manifest, "bun.lock": "{}" })
  const install = (...flags) =>
    project.spawn(process.execPath, [CLI, "install", "--add", "effect-zod", ...flags], { env: { PATH: project.dir } })
  const { status, stdout } = install()
  expect([status, project.read("package.json"), fs.readdirSync(project.path("vendor"))]).toEqual([1, manifest, []])
  expect(stdout).toMatch(/undone[^]*bun could not be started/)
  expect(install("--force").status).toBe(1)
  const { dependencies } = JSON.parse(project.read("package.json"))
  const bytes = fs.readFileSync(project.path(dependencies["effect-zod"].slice("file:".length)))
  expect(gunzipSync(bytes).toString()).toContain('"name": "effect-zod"')
})

test("a package outside the workspace installs for itself only if it has a lockfile", () => {
  const { dir } = workspace({
    "libs/shared/package.json": json({ name: "shared" }),
    "libs/shared/a.ts": 'import "effect"',
    "site/package.json": json({ name: "site" }),
    "site/yarn.lock": "",
    "site/a.ts": 'import "effect"',
  })
  expect(needsOf(loadProject(dir), [dir], []).map(({ owner }) => owner.dir)).toEqual([dir, `${dir}/site`])
})

test("an Effect that the package already runs on stays, unless it is old and only hoisted", () => {
  const added = (version, effects, names = ["effect"]) => {
    const find = (name) => (name === "effect" ? { version } : undefined)
    return additionFor({ owner: { dir: "/app", manifest: {} }, names }, find, { effects, tie: TIES[0] }).added
  }
  expect(added("4.2.0", [])).toEqual({ effect: "4.2.0" })
  expect(added("3.18.4", [])).toEqual({ effect: "4.2.1" })
  expect(added("3.18.4", ["3.18.4"])).toEqual({})
  expect(() => added("3.18.4", ["3.18.4"], ["effect", "effect-zod"])).toThrow("Upgrade Effect first")
})
