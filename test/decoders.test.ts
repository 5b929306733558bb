// `finish` builds a decoder once, wherever that cannot change what a program does as it loads.
import { afterAll, expect, test } from "vitest"
import { finish } from "../codemods/retire-zod/src/index.ts"
import { migrate } from "../codemods/zod-to-schema/src/index.ts"
import { loadProject } from "../packages/project/src/index.ts"
import { Workspace } from "./support/workspace.mjs"

const Z = 'import { z } from "zod"\n'
const FILES = {
  "names.ts": `${Z}
export const namesSchema = z.array(z.string())
export type Names = z.infer<typeof namesSchema>

const read = (input: unknown) => namesSchema.parse(input)
export const result = [read(["a"]), namesSchema.parse(["b"])]
`,
  "imported.ts": `import { namesSchema } from "./names"
import type { Schema } from "effect"

export const result = [decodeNames(["a"]), await later(["b"])]
export type Any = Schema.Top
function decodeNames(input: unknown) {
  return namesSchema.parse(input)
}
async function later(input: unknown) {
  return await namesSchema.parseAsync(input)
}
`,
  "user.ts": `${Z}export const userSchema = z.object({ name: z.string() })
const read = (input: unknown) => userSchema.parse(input)
export const result = [read({ name: "a" }), await userSchema.parseAsync({ name: "b" })]
`,
  "spaced.ts": `${Z}namespace Session {
  export const Id = z.string().trim()
  const read = (input: unknown) => z.parse(Id, input)
  export const first = read(" a ")
}
const outside = () => Session.Id.parse(" b ")
export const result = [Session.first, outside()]
`,
  "circle.ts": `${Z}import { read } from "./back"\nexport const idSchema = z.string()\nexport const result = read("a")\n`,
  "back.ts": 'import { idSchema } from "./circle"\nexport const read = (input: unknown) => idSchema.parse(input)\n',
}
const workspace = new Workspace(FILES, { git: false }).installRuntime()
afterAll(() => workspace.remove())

const project = loadProject(workspace.dir)
const bridged = project.withTexts(new Map(migrate(project).changes.map(({ module, text }) => [module.path, text])))
const finished = bridged.withTexts(finish(bridged).files)
workspace.write(Object.fromEntries([...finished.edited].map(([file, text]) => [project.relative(file), text])))

test.each([
  [
    "names.ts",
    [
      "\nconst decodeNames = Schema.decodeUnknownSync(Names)\n\nconst read",
      "=> decodeNames(input)",
      'decodeUnknownSync(Names)(["b"])',
    ],
    [["a"], ["b"]],
  ],
  [
    "imported.ts",
    [
      "\n\nconst decodeNames2 = Schema.decodeUnknownSync(Names)\nconst decodeNamesAsync = Schema.decodeUnknownPromise(Names)\n\n",
      "return decodeNames2(input)\n",
    ],
    [["a"], ["b"]],
  ],
  ["user.ts", ["=> decode(User, input)", "await decodePromise(User, {"], [{ name: "a" }, { name: "b" }]],
  [
    "spaced.ts",
    ["\n  const decodeId = Schema.decodeUnknownSync(Id)\n", "=> decodeId(input)", "decodeUnknownSync(Session.Id)("],
    ["a", "b"],
  ],
  ["circle.ts", [], "a"],
])("%s", async (file, parts, result) => {
  for (const part of parts) expect(workspace.read(file)).toContain(part)
  expect((await import(workspace.path(file))).result).toStrictEqual(result)
})

test("a file in a circle of imports reads its schema only when it is called", () => {
  expect(workspace.read("back.ts")).toContain("=> Schema.decodeUnknownSync(Id)(input)")
})
