// A twin belongs to one app, whatever other apps have at the same path.
import { afterEach, expect, test } from "vitest"
import { cutOver, httpApi, listRoutes } from "../codemods/hono-to-httpapi/src/index.ts"
import { loadProject } from "../packages/project/src/index.ts"
import { Workspace } from "./support/workspace.mjs"

let workspace
afterEach(() => workspace.remove())

const HONO = 'import { Hono } from "hono"\n'
const NOTES = '.get("/notes", (c) => c.json(1))'
const APP = `${HONO}export const app = new Hono()\napp${NOTES}\n`
const PACKAGES = { "package.json": '{ "workspaces": ["a", "b"] }', "a/package.json": "{}", "b/package.json": "{}" }

const open = (files) => (workspace = new Workspace(files, { git: false }))
const project = () => loadProject(workspace.dir)
const edit = (file, change) => workspace.write({ [file]: change(workspace.read(file)) })
const outcomes = (routes) => routes.map(({ status, reason }) => reason ?? status)
async function run(step, options) {
  const { files, routes } = await step(project(), options)
  workspace.write(Object.fromEntries([...files].map(([file, text]) => [file.slice(workspace.dir.length + 1), text])))
  return outcomes(routes)
}

test("two packages with one path, one handler and one group name each get their own endpoint", async () => {
  open({ ...PACKAGES, "a/app.ts": APP, "b/app.ts": APP })
  await run(httpApi, { targets: [workspace.path("a")] })
  expect(outcomes(listRoutes(project()))).toEqual(["done", "next"])
  expect(outcomes(cutOver(project()).routes)).toEqual(["converted", "it has no slice yet"])
  expect(await run(httpApi)).toEqual(["done", "converted"])
  for (const name of ["a", "b"])
    for (const kind of ["contract", "handlers"])
      edit(`${name}/httpapi/app.${kind}.ts`, (text) => text.replace(`"${name}App"`, '"app"'))
  expect(await run(cutOver)).toEqual(["converted", "converted"])
  for (const name of ["a", "b"]) {
    expect(workspace.read(`${name}/app.ts`)).toContain('servedBy(() => import("./httpapi/index"), "app.getNotes")')
    expect(workspace.read(`${name}/httpapi/app.handlers.ts`)).not.toContain("fingerprint")
  }
  expect(await run(cutOver)).toEqual(["done", "done"])
})

test("a router, or a file of routers, that two apps share stays on Hono", async () => {
  const app = (name) => `${HONO}import { both, ${name} } from "../shared"
export const app = new Hono().route("/both", both).route("/", ${name})\n`
  const routers = ["both", "a", "b"].map((name) => `export const ${name} = new Hono()${NOTES}\n`)
  open({ ...PACKAGES, "shared.ts": HONO + routers.join(""), "a/app.ts": app("a"), "b/app.ts": app("b") })
  const [twice, file] = ["serves it too", "its file also has routes"].map((text) => expect.stringContaining(text))
  expect(await run(httpApi)).toEqual([twice, twice, file, file])
})

test("a second app in the folder does not take over the first one's API, also once it is the larger", async () => {
  open({ "app.ts": APP })
  await run(httpApi)
  workspace.write({ "staff.ts": `${APP}app.get("/more", (c) => c.json(2))\n` })
  const taken = expect.stringContaining("httpapi/index.ts serves the app at app.ts")
  expect(await run(httpApi)).toEqual(["done", taken, taken])
  expect((await run(cutOver)).slice(1)).toEqual(["it has no slice yet", "it has no slice yet"])
})

test.each([false, true])("a route that takes over a path does not get its endpoint (cut over: %s)", async (isCut) => {
  const app = `${HONO}import { old } from "./old"\nexport const app = new Hono()\napp.route("/", old)\n`
  open({ "app.ts": app, "old.ts": `${HONO}export const old = new Hono()${NOTES}\n` })
  await run(httpApi)
  if (isCut) await run(cutOver)
  edit("app.ts", (text) => text.replace('route("/", old)', `route("/v1", old)${NOTES}`))
  expect((await run(cutOver))[0]).toContain("was written for old.ts")
})

test("an API written by hand is read where the app loads it, with its groups and prefixes", async () => {
  open({
    "app.ts": `import { mountHttpApi } from "effect-hono"\n${APP}app.get("/v1/notes", (c) => c.json(2)).get("/loose", (c) => c.json(3))
mountHttpApi(app, () => import("./effect"))\n`,
    "effect.ts": `import { HttpApi, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { fromHttpApi } from "effect-hono"
const list = HttpApiEndpoint.get("list", "/notes")
const Notes = HttpApiGroup.make("notes")
export const Loose = HttpApiGroup.make("loose").add(HttpApiEndpoint.get("one", "/loose"))
class Api extends HttpApi.make("api").add(Notes.add(list).prefix("/v1")) {}
export const httpApi = fromHttpApi(Api, layer)\n`,
  })
  expect(outcomes(listRoutes(project()))).toEqual(["next", "done", "done"])
  expect(await run(cutOver)).toEqual([
    "it has no slice yet",
    "converted",
    "its endpoint is not in an API that effect.ts serves",
  ])
  expect(workspace.read("app.ts")).toContain('"/v1/notes", servedBy(() => import("./effect"), "notes.list")')
})

test.each([
  ['app.query("/find", (c) => c.json(1)).get("/found", (c) => c.json(1))', "PATCH or DELETE,next"],
  ['app.get("/one", defineHandler({ query })(() => 1))', "comes from defineHandler"],
])("Hono 5 is read: %s", (code, outcome) => {
  const imports = 'import { mount } from "hono/mount"\nimport { defineHandler } from "hono/handler"\n'
  open({ "app.ts": `${imports}${APP}const outer = new Hono()\n${code}\n` })
  expect(outcomes(listRoutes(project())).join()).toContain(outcome)
})

test.each(["mount(app.fetch)", "mount(pass)"])("an app that another calls by %s opts in to twins", async (handler) => {
  const pass = handler.includes("pass") ? "const pass = app.fetch.bind(app)" : ""
  open({ "app.ts": `import { mount } from "hono/mount"\n${APP}${pass}\nnew Hono().all("/in/*", ${handler})\n` })
  await run(httpApi)
  expect(workspace.read("app.ts")).toContain("optIn: true")
})
