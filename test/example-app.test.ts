import { afterAll, expect, test } from "vitest"
import { copyExampleApp, runAppTests } from "./support/example-app.mjs"

const app = copyExampleApp()
afterAll(() => app.remove())

test("the example app compiles and passes its own tests, OpenAPI document included, after migration", () => {
  const { schemas } = app.json("migrate", "--write")
  expect(schemas.filter(({ status }) => status === "kept").map(({ reason }) => reason)).toEqual(["inline"])
  expect(app.read("src/domain/task.ts")).toContain('export class Task extends Schema.Class<Task>("Task")')
  expect(app.typeErrors()).toEqual([])
  const { status, stdout, stderr } = runAppTests(app)
  expect(status, stdout + stderr).toBe(0)
  expect(app.git("status", "--porcelain", "openapi.json")).toBe("")
})

test("verify finds every schema of it the same", () => {
  const { schemas } = app.json("verify", "--base", "HEAD")
  expect(schemas.length).toBeGreaterThan(10)
  expect(schemas.filter(({ status }) => status !== "same")).toEqual([])
})
