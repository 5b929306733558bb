// Code that takes a module or namespace whole, and yet reads only names that can be seen.
import { loadProject } from "@zod-to-effect/project"
import { migrate } from "@zod-to-effect/zod-to-schema"
import { expect, test } from "vitest"
import { Workspace } from "./support/workspace.mjs"

const shop = (name) => `import { z } from "zod"
export namespace ${name} {
  export const Info = z.object({ id: z.string() })
  export type Info = z.infer<typeof Info>
  export const open = () => true
}
`

test("a spy and an import under Effect.promise leave a schema its name, and other uses do not", () => {
  const project = new Workspace(
    {
      "spied.ts": shop("Spied"),
      "loaded.ts": shop("Loaded"),
      "passed.ts": shop("Passed"),
      "returned.ts": shop("Returned"),
      "users.ts": `import { Effect } from "effect"
import { Passed } from "./passed.ts"
import { Spied } from "./spied.ts"
spyOn(Spied, "open")
inspect(Passed, "open")
export function* run() {
  const { Loaded } = yield* Effect.promise(() => import("./loaded.ts"))
  Loaded.Info.parse({})
  return yield* Effect.promise(() => import("./returned.ts"))
}
`,
    },
    { git: false },
  )
  try {
    const { schemas, changes } = migrate(loadProject(project.dir))
    expect(schemas.map(({ effectName, reason }) => effectName ?? reason)).toEqual([
      "Info",
      "unseen-callers",
      "InfoEffect",
      "Info",
    ])
    expect(changes.find(({ module }) => module.path.endsWith("users.ts")).text).toContain("Loaded.Info.zod.parse({})")
  } finally {
    project.remove()
  }
})
