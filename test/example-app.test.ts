// The example app, all the way from Zod and Hono handlers to Effect alone. Each test goes on from the one before.
// It imports Effect by subpath, as the projects of most other tests do not.
import fs from "node:fs"
import { afterAll, expect, test } from "vitest"
import { copyExampleApp, REPLAY, runAppTests } from "./support/example-app.mjs"

const app = copyExampleApp()
afterAll(() => app.remove())

function expectWorking(options = {}) {
  expect(app.typeErrors()).toEqual([])
  const { status, stdout, stderr } = runAppTests(app, options)
  expect(status, stdout + stderr).toBe(0)
}

test("status counts its schemas, and orders the work", () => {
  const { total, batches } = app.json("status")
  expect(total).toEqual({ zod: 16, bridged: 0, effect: 0, callers: 0, wrappers: 0 })
  expect(batches.map(({ title, files }) => [title, ...files])).toEqual([
    ["Shared leaves", "src/domain/common.ts"],
    ["DTOs", "src/domain/task.ts", "src/domain/user.ts"],
    ["Route validators", "src/routes/tasks.ts"],
  ])
})

test("after migrate it compiles and passes its own tests, OpenAPI document included", () => {
  const { schemas } = app.json("migrate", "--write", "--effect-imports", "subpaths")
  expect(schemas.filter(({ status }) => status === "kept").map(({ reason }) => reason)).toEqual(["inline"])
  expect(app.read("src/domain/task.ts")).toContain('export class Task extends Schema.Class<Task>("Task")')
  expectWorking()
  expect(app.git("status", "--porcelain", "openapi.json")).toBe("")
})

test("verify finds every schema the same", () => {
  const { schemas } = app.json("verify", "--base", "HEAD")
  expect(schemas.length).toBeGreaterThan(10)
  expect(schemas.filter(({ status }) => status !== "same")).toEqual([])
})

test("httpapi writes one slice, a second joins it, and their tests pass", () => {
  const statuses = (report) => report.routes.map(({ status }) => status).join(" ")
  expect(statuses(app.commit().json("httpapi", "src/routes/tasks.ts", "--write"))).toBe(
    "converted kept converted converted converted converted",
  )
  expect(statuses(app.commit().json("httpapi", "src/routes/users.ts", "--write"))).toBe("converted converted")
  expect(statuses(app.json("routes"))).toBe("later done defer done done done done done done")
  expect(app.commit().json("httpapi", "--write").files).toEqual([])
  expectWorking()
})

test("parity and replay find no difference between the routes and their twins", () => {
  expect(app.json("parity", "src/app.ts#app", "src/httpapi/index.ts#httpApi").differences).toEqual([])
  const { operations, differences } = app.json("replay", ...REPLAY)
  expect([operations.length, differences]).toEqual([7, []])
})

test("replay finds a twin that answers otherwise", () => {
  const file = "src/routes/httpapi/tasks.handlers.ts"
  app.write({ [file]: app.read(file).replace("There is no", "No") })
  const { status, stdout } = app.run("replay", ...REPLAY)
  app.git("checkout", file)
  expect(status).toBe(1)
  expect(stdout).toContain('"message" differs')
})

test("the cutover leaves no Hono handler that has a twin", () => {
  app.json("httpapi", "--cutover", "--write")
  expect(app.read("src/routes/tasks.ts") + app.read("src/routes/users.ts")).not.toMatch(/Service|c\.json/)
  expectWorking()
})

test("finish leaves no Zod, and the document means what it did", () => {
  app.commit().json("migrate", "--inline", "--write")
  const { kept, importers } = app.commit().json("finish", "--write")
  expect([kept, importers]).toEqual([[], { zod: [], "effect-zod": [] }])
  expect(app.git("grep", "-li", "zod", "--", "src", ":!*.test.ts")).toBe("")
  expect(app.git("grep", "-lE", 'from "effect(/http|/http-api)?"')).toBe("")
  expect(
    app.json("parity", "openapi.json", "src/app.ts#app").differences.filter(({ severity }) => severity !== "docs"),
  ).toEqual([])
  // Another generator spells the document now, so its snapshot is taken anew.
  expectWorking({ args: ["--update"] })
  expect(app.json("status").total).toMatchObject({ zod: 0, bridged: 0, callers: 0 })
  expect(app.commit().json("finish").files).toEqual([])
})

test("Effect's own server and client serve and call it, as the guide shows", () => {
  const guide = fs.readFileSync(new URL("../docs/guide.md", import.meta.url), "utf8")
  app.write({
    "src/standalone.ts": /^```ts\n(\/\/ src\/standalone[^]*?)^```/m.exec(guide)[1],
    "src/standalone.test.ts": `import { Effect } from "effect"
import { expect, test } from "vitest"
import { calls } from "./standalone"
test("calls", async () => expect(await Effect.runPromise(calls)).toMatchObject({ error: "not_found" }))
`,
  })
  expectWorking({ args: ["standalone"] })
})
