// `vitest run test/fixtures.test.ts --update` rewrites fixtures/after.
import fs from "node:fs"
import path from "node:path"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const BEFORE = path.join(import.meta.dirname, "fixtures/before")
const files = fs.readdirSync(BEFORE, { recursive: true, encoding: "utf8" }).filter((name) => path.extname(name) !== "")
const sources = Object.fromEntries(
  files.map((name) => [`src/${name}`, fs.readFileSync(path.join(BEFORE, name), "utf8")]),
)

// Two of the files import Zod for size, so without the option all of them import Effect by subpath.
describe.each([[["--effect-imports", "root"]], [["--inline", "--style", "struct"]]])("migrate --write %j", (flags) => {
  const isInline = flags.includes("--inline")
  let project
  let report
  beforeAll(() => {
    project = new Workspace(sources, { packages: ["@hono/zod-openapi"] })
    report = project.json("migrate", "--write", ...flags)
  })
  afterAll(() => project.remove())

  if (!isInline) {
    test.each(files)("%s", async (name) => {
      // As JSON where there are carriage returns, which a snapshot would not keep.
      const text = project.read(`src/${name}`)
      const isCrlf = text.includes("\r")
      await expect(isCrlf ? `${JSON.stringify(text.split(/(?<=\n)/), undefined, 2)}\n` : text).toMatchFileSnapshot(
        `fixtures/after/${name}${isCrlf ? ".json" : ""}`,
      )
    })
  }

  test("keeps only what it must, and says why", () => {
    const kept = report.schemas.filter(({ status, reason }) => status === "kept" && (isInline || reason !== "inline"))
    expect(Object.fromEntries(kept.map(({ name, reason }) => [name, reason]))).toEqual({
      orderSchema: "file-kind",
      handlerSchema: "unsupported",
      pluginSchema: "dependency",
      freeNameSchema: "async-check",
      rawSchema: "directive",
      brokenSchema: "unsupported",
    })
    expect(report.warnings).toMatchObject([{ kind: "unedited-caller", file: "src/files/Picker.vue", line: 2 }])
  })

  test("compiles", () => expect(project.typeErrors()).toEqual([]))

  test("behaves as real Zod did", () => {
    const { schemas } = project.json("verify", "--base", "HEAD")
    expect(schemas.length).toBeGreaterThan(35)
    expect(schemas.filter(({ name, status }) => status !== "same" && name !== "brokenSchema")).toEqual([])
  })

  test("leaves callers working", async () => {
    const load = (name) => import(project.installRuntime().path("src", name))
    expect((await load("basics/account.ts")).signIn({ name: "a", password: "12345678" })).toStrictEqual({
      name: "a",
      password: "12345678",
    })
    expect((await load("factories/page.ts")).parseIds({ items: [1], next: null })).toEqual(["1"])
    expect((await load("namespaces/session.ts")).kinds).toEqual(["opened", "closed"])
    expect((await load("files/plain.js")).sizes).toEqual(["s", "m"])
    expect((await load("flavours/mini.ts")).parseMini({ name: " ab " })).toEqual({ name: "ab", size: 1 })
    expect((await (await load("imports/user.ts")).lazily("x".repeat(21))).success).toBe(false)
  })

  test("changes nothing the second time", () => expect(project.json("migrate", ...flags).files).toEqual([]))
})
