// What git, workspace files, catalogs and lockfiles say about a repository.
import fs from "node:fs"
import { loadProject, locate, standingOf } from "@zod-to-effect/project"
import { migrate } from "@zod-to-effect/zod-to-schema"
import { afterEach, describe, expect, test } from "vitest"
import { RELEASES, Workspace } from "./support/workspace.mjs"

const SCHEMA = 'import { z } from "zod"\nexport const userSchema = z.object({ id: z.string() })\n'
const json = JSON.stringify
let project
afterEach(() => project.remove())

const sources = () => [...loadProject(project.dir).modules.keys()].map((file) => file.slice(project.dir.length + 1))
const install = (home, name, manifest) =>
  project.write({ [`${home}/node_modules/${name}/package.json`]: json(manifest) })

describe("git", () => {
  test("a tracked file is read though a rule ignores it, and its untracked neighbours are not", () => {
    project = new Workspace({ "lib/deep/used.ts": "", "one.gen.ts": "", "local/é.ts": "" })
    project.write({ ".gitignore": "node_modules\nlib\n*.gen.ts\n", ".git/info/exclude": "local\n" })
    project.write({ "lib/deep/built.js": "", "lib/new/a.ts": "", "two.gen.ts": "", "local/b.ts": "", "new.ts": "" })
    expect(sources()).toEqual(["lib/deep/used.ts", "local/é.ts", "new.ts", "one.gen.ts"])
  })

  test("a nested repository answers for its own files", () => {
    project = new Workspace({})
    const inner = new Workspace({ "lib/a.ts": "", "b.ts": "" }, { dir: project.path("sub"), zod: null })
    inner.write({ ".gitignore": "lib\n", "b.ts": "edited" })
    expect(sources()).toEqual(["sub/b.ts", "sub/lib/a.ts"])
    expect(standingOf(project.dir, [inner.path("lib/a.ts"), inner.path("b.ts")]).uncommitted).toEqual([
      inner.path("b.ts"),
    ])
  })

  test.each(["--skip-worktree", "--assume-unchanged"])("an edit under %s is uncommitted work", (mark) => {
    project = new Workspace({ "app/package.json": "{}", "app/é a.ts": SCHEMA, "app/b.ts": SCHEMA })
    const files = ["app/é a.ts", "app/b.ts"].map((file) => project.path(file))
    project.git("update-index", mark, ...files)
    fs.appendFileSync(files[0], "// mine\n")
    expect(standingOf(project.path("app"), files)).toEqual({ uncommitted: [files[0]], unwatched: files })
  })

  test("a sparse checkout is refused, and a change that git will not show gets a warning", () => {
    project = new Workspace({ "a.ts": SCHEMA, "far/use.ts": 'import "../a"\n' })
    project.git("sparse-checkout", "set", "near")
    expect(project.run("migrate", "--write", "--no-check")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/not checked out[^]*far\/use\.ts/),
    })
    project.git("sparse-checkout", "disable")
    project.git("update-index", "--assume-unchanged", "a.ts")
    expect(project.json("migrate", "--write", "--no-check").warnings).toMatchObject([
      { kind: "unwatched", file: "a.ts" },
    ])
  })
})

describe("workspaces", () => {
  const rootFrom = (files, cwd = "packages/a/src") => {
    project = new Workspace(
      { ".git/HEAD": "", "packages/a/package.json": "{}", "packages/a/src/a.ts": "", ...files },
      { git: false },
    )
    return locate(project.path(cwd), []).root.slice(project.dir.length + 1)
  }

  test.each([
    'packages: ["packages/*"]',
    "{ packages: [apps/*,\n  './packages/*/'] }",
    '\ufeff---\r\n"packages": # all\r\n\r\n- >-\r\n  packages/**\r\n',
    "shared: &all\n  - '{apps,packages}/*'\npackages: *all",
    "packages:\n  - '**'\n  - '!**/src/**'\n  - '!packages/b'",
  ])("%j lists the package", (text) => expect(rootFrom({ "pnpm-workspace.yaml": text })).toBe(""))

  test.each([
    { "package.json": json({ workspaces: { packages: ["packages/@(a|b)"] } }) },
    { "package.json": json({ workspaces: ["packages/a"] }), "pnpm-workspace.yaml": "packages:\ncatalog: {}" },
    { "lerna.json": json({ packages: ["packages/*"] }) },
    { "package.json": json({ workspaces: ["packages"] }), "packages/package.json": json({ workspaces: ["a"] }) },
  ])("%j lists the package", (files) => expect(rootFrom(files)).toBe(""))

  test.each(["packages: ['packages/*', '!packages/a']", "packages: ['**', '!./packages/**']", "packages: ['*']", ""])(
    "%j does not",
    (text) => expect(rootFrom({ "pnpm-workspace.yaml": text })).toBe("packages/a"),
  )

  test.each([
    ["packages: [a", /pnpm-workspace\.yaml is not valid YAML: .* line 1/],
    ["packages: packages/*", /pnpm-workspace\.yaml: .* a list of strings/],
  ])("%j is refused", (text, message) => expect(() => rootFrom({ "pnpm-workspace.yaml": text })).toThrow(message))
})

describe("the Zod of a package", () => {
  const bridge = () => /"(effect-zod.*)"/.exec(migrate(loadProject(project.dir)).changes[0].text)[1]
  const root = (manifest) => ({ "package.json": json(manifest) })
  const catalog = { zod: "~3.24.1" }

  test.each([
    ["catalog:", { "pnpm-workspace.yaml": "catalog: { zod: 3.24 }" }, "3.24.4"],
    ["catalog:", { "pnpm-workspace.yaml": "catalogs:\n  default:\n    zod: 4.1.5" }, "4.1.5"],
    ["catalog:old", { "pnpm-workspace.yaml": "catalog: { zod: ^4 }\ncatalogs: { old: { zod: ^3.23.0 } }" }, "3.25.76"],
    ["catalog:default", { ".yarnrc.yml": "catalog:\n  zod: npm:zod@4.3.x" }, "4.3.6"],
    ["catalog:", root({ workspaces: { catalog } }), "3.24.4"],
    ["catalog:old", root({ catalogs: { old: catalog } }), "3.24.4"],
    [undefined, root({ devDependencies: { zod: "catalog:" }, catalog }), "3.24.4"],
    ["npm:zod@^3.23.8", {}, "3.25.76"],
    ["patch:zod@npm%3A3.24.2#~/zod.patch", {}, "3.24.2"],
    [">=3.23 <4", {}, "3.25.76"],
    ["^3.25 || ^4", {}, "4.6.7"],
    ["latest", {}, "4.6.7"],
    [undefined, root({ dependencies: { "@hono/zod-openapi": "^0.18.4" } }), "3.25.76"],
    [
      "^4.0.0",
      { "pnpm-lock.yaml": "a: 1\n---\nimporters:\n  a:\n    dependencies:\n      zod: { version: 4.1.12 }" },
      "4.1.12",
    ],
    ["^4.0.0", { "package-lock.json": json({ packages: { "node_modules/zod": { version: "4.3.5" } } }) }, "4.3.5"],
    ["^3.0.0", { "package-lock.json": json({ packages: { "node_modules/zod": { version: "4.3.5" } } }) }, "3.25.76"],
    [
      "^4.0.0",
      { "yarn.lock": '#\n__metadata:\n  version: 8\n"zod@npm:^4, zod@npm:^4.0.0":\n  version: 4.2.0' },
      "4.2.0",
    ],
    [
      "^4.0.0",
      {
        "bun.lock":
          '{ "workspaces": { "a": { "name": "app" } }, "packages": { "zod": ["zod@4.0.5"], "app/zod": ["zod@4.4.1"], } }',
      },
      "4.4.1",
    ],
    ["^4.0.0", { "pnpm-lock.yaml": "<<<<<<< ours\n: [", "package-lock.json": "{" }, "4.6.7"],
  ])("not installed, %s with %j is %s", (zod, files, version) => {
    const member = { "a/package.json": json({ dependencies: { zod } }), "a/user.ts": SCHEMA }
    project = new Workspace({ ...member, ...files }, { zod: null, git: false })
    expect(migrate(loadProject(project.dir)).notices).toMatchObject([
      { message: expect.stringContaining(`so ${version} was`) },
    ])
  })

  test.each([null, "4.6.7"])("is the peer of @hono/zod-openapi, with Zod %s above it", (zod) => {
    const source = `${SCHEMA.replace('"zod"', '"@hono/zod-openapi"')}export const mark = (user: z.infer<typeof userSchema>) => { user.id = "" }\n`
    project = new Workspace({ ...root({ dependencies: { "@hono/zod-openapi": "0" } }), "user.ts": source }, { zod })
    const store = "node_modules/.store/host"
    install(store, "@hono/zod-openapi", {
      version: "0.18.4",
      type: "module",
      main: "index.js",
      peerDependencies: { zod: "3" },
    })
    for (const file of ["index.d.ts", "index.js"])
      project.write({ [`${store}/node_modules/@hono/zod-openapi/${file}`]: 'export { z } from "zod"\n' })
    project.link("zod", RELEASES["3.25.76"], store)
    fs.symlinkSync(project.path(store, "node_modules/@hono"), project.path("node_modules/@hono"), "junction")
    expect(bridge()).toBe("effect-zod/v3")
    expect(project.json("migrate", "--verify")).toMatchObject({
      typeChecked: true,
      verified: [{ status: "same" }],
      warnings: [],
      schemas: [{ status: "migrated" }],
    })
  })

  test("under another name, it is reported", () => {
    project = new Workspace(root({ dependencies: { zod3: "npm:zod@3", other: "npm:zodiac@1" } }), { git: false })
    expect(migrate(loadProject(project.dir)).notices).toMatchObject([
      { kind: "zod-alias", message: expect.stringContaining('"zod3"') },
    ])
  })

  test("packages without one leave the others checked, and callers that need none", () => {
    project = new Workspace(
      {
        ...root({ workspaces: ["*"] }),
        ...Object.fromEntries(["bare", "core", "app"].map((name) => [`${name}/package.json`, "{}"])),
        "bare/a.ts": SCHEMA,
        "core/a.ts":
          'import { z } from "zod"\nexport const Tags = z.array(z.string())\nexport type Tags = z.infer<typeof Tags>\n',
        "app/a.ts": 'import { Tags } from "../core/a"\nexport const add = (tags: Tags) => Tags.parse(tags.push(""))\n',
      },
      { zod: null },
    )
    project.link("zod", "zod", "core")
    expect(project.json("migrate", "--write")).toMatchObject({
      typeChecked: true,
      files: ["app/a.ts", "bare/a.ts", "core/a.ts"],
      warnings: [{ kind: "zod-not-installed", file: "bare/package.json" }],
    })
    expect(project.read("core/a.ts")).toContain("Schema.mutable(")
  })
})

describe("Effect 3", () => {
  const app = 'import { Hono } from "hono"\nexport const app = new Hono().get("/a", (c) => c.json(1))\n'

  test("commands that only read work, and those that write refuse", () => {
    const manifest = json({ type: "module", dependencies: { effect: "catalog:" }, catalog: { effect: "^3.17.0" } })
    project = new Workspace({ "package.json": manifest, "a.ts": SCHEMA, "app.ts": app }, { packages: ["hono"] })
    expect(project.json("status").total).toMatchObject({ zod: 1 })
    expect(project.json("routes").routes).toHaveLength(1)
    for (const command of [["migrate", "--no-check"], ["httpapi"]])
      expect(project.run(...command, "--write")).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("has Effect 3.17.0"),
      })
    expect(project.git("status", "--porcelain")).toBe("")
  })

  test("a copy that is only hoisted from another dependency is passed over", () => {
    project = new Workspace({ "a.ts": SCHEMA })
    install(".", "effect", { name: "effect", version: "3.18.4", types: "index.d.ts" })
    project.write({ "node_modules/effect/index.d.ts": "export {}\n" })
    expect(project.json("migrate", "--verify")).toMatchObject({ typeChecked: true, verified: [{ status: "same" }] })
    project.write({ "b.ts": 'import "effect"\n' })
    expect(project.run("migrate").stderr).toContain("has Effect 3.18.4")
  })
})
