import path from "node:path"
import { afterEach, expect, test } from "vitest"
import { MOVING, SCHEMAS, STAYING, STAYING_FILES } from "./support/schema-takers.mjs"
import { ROOT, Workspace } from "./support/workspace.mjs"

let project
afterEach(() => project.remove())

function migrated(files) {
  const names = Object.keys(files).filter((file) => !file.includes("/"))
  const main = names.map((file) => `console.log("${file}", JSON.stringify((await import("./${file}")).results))\n`)
  project = new Workspace({ "schemas.ts": SCHEMAS, ...files, "main.mjs": main.join("") }).installRuntime()
  const before = output()
  expect(before.match(/^\S+\.ts \[/gm)).toHaveLength(names.length)
  project.json("migrate", "--inline", "--write")
  project.commit()
  return before
}

function output() {
  const { stdout, stderr } = project.spawn(process.execPath, [
    path.join(ROOT, "node_modules/tsx/dist/cli.mjs"),
    "main.mjs",
  ])
  return stdout + stderr
}

test("functions, classes, registries and types that take schemas move with their callers", () => {
  const before = migrated(MOVING)
  expect(project.json("finish", "--write")).toMatchObject({ causes: [], importers: { zod: [] } })
  expect([output(), project.typeErrors()]).toEqual([before, []])
  expect(project.read("client.ts")).toContain("reply?: Schema.Codec<T, unknown>")
  expect(project.read("client.ts").match(/writable\(/g)).toHaveLength(1)
})

test("a group stays whole with the place that holds it, and --wrap-zod frees one that is only given foreign Zod", () => {
  const before = migrated(STAYING_FILES)
  const { kept, causes, files } = project.json("finish")
  expect(kept.map(({ file, name, reason }) => `${file} ${name}: ${reason}`).sort()).toEqual(
    Object.entries(STAYING)
      .sort(([a], [b]) => (`${a}.` < `${b}.` ? -1 : 1))
      .map(([name, [, reason]]) => expect.stringMatching(new RegExp(`^${name}\\.ts .*${reason}`))),
  )
  expect(files.filter((file) => file !== "schemas.ts")).toEqual([])
  expect(causes.map(({ frees }) => frees)).toEqual([3, 3, 2, 1, 1, 1])
  expect(causes.slice(0, 2).map(({ remedy }) => remedy)).toContain("Give that place a Zod type")

  expect(project.json("finish", "--wrap-zod", "--write").files).toEqual(["from-library.ts"])
  expect(project.read("from-library.ts")).toContain("decode(fromZod(idSchema), 1)")
  expect([output(), project.typeErrors()]).toEqual([before, []])
})
