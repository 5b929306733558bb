// The type of an argument is asked of a program that holds only what the argument names.
import { afterAll, expect, test } from "vitest"
import { Inventory } from "@zod-to-effect/inventory"
import { loadProject } from "@zod-to-effect/project"
import { forecast, migrate } from "@zod-to-effect/zod-to-schema"
import { Workspace } from "./support/workspace.mjs"

const refined = (head, test) =>
  `import { z } from "zod"\n${head}\nexport const A = z.string().refine((id) => ${test})\n`

const workspace = new Workspace(
  {
    "store.ts": `export class Store { async has(id: string) { return true }\n knows(id: string) { return true } }`,
    "made.ts": `import { Store } from "./store"\nexport const store = new Store()`,
    "barrel.ts": `import * as made from "./made"\nconst passed = made\nexport { passed }`,
    "later.ts": refined(`import { passed } from "./barrel"`, "passed.store.has(id)"),
    "now.ts": refined(`import { passed } from "./barrel"`, "passed.store.knows(id)"),
    "merged.ts": refined(
      `import type { Store } from "./store"
       interface Holder { name: string }
       interface Holder { store: Store }
       declare const holder: Holder`,
      "holder.store.has(id)",
    ),
    "library.ts": `import { z } from "zod"
      export const oneOf = (values: Record<string, string>) => z.union(Object.values(values).map((x) => z.literal(x)))`,
    "browser.ts": refined("declare const cache: CacheStorage", "cache.has(id)"),
    "registry.ts": `export interface Registry { look(id: unknown): boolean }\nexport declare const registry: Registry`,
    "plugin.ts": `export {}\ndeclare module "./registry" { interface Registry { look(id: string): Promise<boolean> } }`,
    "augmented.ts": refined(`import { registry } from "./registry"`, "registry.look(id)"),
  },
  { git: false },
)
afterAll(() => workspace.remove())

test("types are followed through barrels, merged declarations, augmentations and the library", () => {
  const project = loadProject(workspace.dir)
  const { schemas } = migrate(project)
  expect(Object.fromEntries(schemas.map(({ file, detail }) => [project.relative(file), detail]))).toEqual({
    "augmented.ts": "a refinement returns a promise",
    "browser.ts": "a refinement returns a promise",
    "library.ts": undefined,
    "later.ts": "a refinement returns a promise",
    "merged.ts": "a refinement returns a promise",
    "now.ts": undefined,
  })
  expect(forecast(new Inventory(project))).toEqual(schemas)
})
