// Whether new code imports Effect from its root or by subpath.
import { afterEach, describe, expect, test } from "vitest"
import { httpApi } from "../codemods/hono-to-httpapi/src/index.ts"
import { finish } from "../codemods/retire-zod/src/index.ts"
import { migrate } from "../codemods/zod-to-schema/src/index.ts"
import { loadProject } from "../packages/project/src/index.ts"
import { Workspace } from "./support/workspace.mjs"

const Z = 'import { z } from "zod"\n'
const STAR = 'import * as z from "zod"\n'
const ROOT = 'import { Effect } from "effect"\n'
const SUBPATH = 'import * as Effect from "effect/Effect"\n'
const SCHEMA = "export const aSchema = z.object({ a: z.string() })\n"

let workspace
afterEach(() => workspace.remove())

function open(files, way = undefined) {
  workspace = new Workspace(files, { git: false, packages: ["hono", "@hono/zod-openapi"] })
  return loadProject(workspace.dir).importingEffect(way)
}
const migrated = (project, options = {}) =>
  project.withTexts(new Map(migrate(project, options).changes.map(({ module, text }) => [module.path, text])))
const importsIn = (project, file) => project.modules.get(workspace.path(file)).text.match(/^import .*/gm)
/** As the next command finds it. */
function saved(project) {
  workspace.write(Object.fromEntries([...project.edited].map(([file, text]) => [project.relative(file), text])))
  return loadProject(workspace.dir)
}

describe("the decision", () => {
  const inPackage = (text) => ({ "p/package.json": "{}", "p/a.ts": text, "p/b.ts": text })
  test.each([
    ["root", { "a.ts": Z }],
    ["root", { "a.ts": 'import z from "zod"', "b.ts": 'import type * as z from "zod"' }],
    ["root", { "a.ts": 'const z = require("zod")' }],
    ["subpaths", { "a.ts": STAR }],
    ["subpaths", { "a.ts": Z, "b.ts": 'import * as z from "zod/v4"' }],
    ["subpaths", { "a.ts": 'import { z } from "zod/mini"' }],
    ["subpaths", { "a.ts": 'export { z } from "zod/v4-mini"' }],
    ["root", { "a.ts": STAR, "b.ts": ROOT }],
    ["root", { "a.ts": STAR, "b.ts": 'import type { Effect } from "effect"' }],
    ["root", { "a.ts": STAR, "b.cjs": 'const { Effect } = require("effect")' }],
    ["subpaths", { "a.ts": Z, "b.cts": 'import Effect = require("effect/Effect")' }],
    ["subpaths", { "a.ts": Z, "b.ts": 'export * as S from "effect/Schema"' }],
    ["subpaths", { "a.ts": `${Z}import type { Effect } from "effect"`, "b.ts": SUBPATH }],
    ["subpaths", { "a.ts": `${Z}import { HttpRouter } from "effect/http"`, "b.ts": SUBPATH }],
    ["root", { "a.ts": `${Z}import "effect/schema/SchemaJITCompiler/enable"` }],
    ["root", { "a.ts": `${ROOT}import { pipe } from "effect/Function"`, "b.ts": SUBPATH, "c.ts": SUBPATH }],
    ["subpaths", { "a.ts": SUBPATH, "b.ts": ROOT, "c.ts": ROOT }],
    ["root", { "a.ts": Z, "b.ts": ROOT, "c.ts": ROOT, "d.ts": SUBPATH }],
    ["subpaths", { "a.ts": Z, "b.ts": SUBPATH, ...inPackage(ROOT) }],
    ["subpaths", { "a.ts": Z, ...inPackage(SUBPATH) }],
  ])("is %s for a.ts of %j", (way, files) => {
    expect(open(files).effectImports.wayOf(workspace.path("a.ts"))).toBe(way)
  })

  test("outlasts the file that led to it", () => {
    const project = open({ "a.ts": STAR + SCHEMA, "b.ts": Z + SCHEMA })
    const rest = migrated(saved(migrated(project, { targets: [workspace.path("a.ts")] })))
    expect(importsIn(rest, "b.ts")).toEqual(importsIn(migrated(project), "b.ts"))
    expect(importsIn(rest, "b.ts")).toContain('import * as Schema from "effect/Schema"')
  })

  test("is the option's, which takes nothing else", () => {
    open({ "a.ts": STAR + SCHEMA })
    expect(workspace.run("migrate", "--no-check", "--effect-imports", "root").stdout).toContain('} from "effect"')
    expect(workspace.run("finish", "--effect-imports", "both")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("root or subpaths"),
    })
  })
})

const NEW = 'import * as Schema from "effect/Schema"'
const STREAM = 'import * as Stream from "effect/Stream"'

test.each([
  ["", [NEW]],
  [`${STREAM}\n`, [NEW, STREAM]],
  [`${SUBPATH}${STREAM}\n`, [SUBPATH.trim(), NEW, STREAM]],
  ['import * as S from "effect/Schema"\n', ['import * as S from "effect/Schema"']],
  ['import { Schema } from "effect"\n', ['import { Schema } from "effect"']],
  ['import { Struct as Of } from "effect/Schema"\n', ['import { Struct as Of } from "effect/Schema"', NEW]],
  ['import type * as Schema from "effect/Schema"\nexport type Any = Schema.Top\n', [NEW]],
  ['import { type Schema, Effect } from "effect"\nexport type Any = Schema.Top\n', [ROOT.trim(), NEW]],
  [
    "export const Schema = 1\n",
    [expect.stringMatching(/^import \* as (EffectSchema|SchemaEffect) from "effect\/Schema"$/)],
  ],
])("after %j, migrate and finish import by subpath", (head, expected) => {
  const caller = `import { aSchema } from "./a"\n${head}export const a = aSchema.parse(1).a\n`
  const bridged = migrated(open({ "a.ts": Z + head + SCHEMA, "b.ts": caller }, "subpaths"), { style: "struct" })
  const finished = bridged.withTexts(finish(bridged).files)
  const ofEffect = (project, file) => importsIn(project, file).filter((line) => /"effect["/]/.test(line))
  expect([ofEffect(bridged, "a.ts"), ofEffect(finished, "b.ts")]).toEqual([expected, expected])
})

test("a file that needs only types imports only types", () => {
  const user = `import type { z } from "zod"\nimport type { aSchema } from "./a"\nexport type Input = z.input<typeof aSchema>\n`
  const bridged = migrated(open({ "a.ts": `${STAR}export const aSchema = z.string()\n`, "b.ts": user }))
  const lines = [bridged, bridged.withTexts(finish(bridged).files)].flatMap((project) => importsIn(project, "b.ts"))
  expect(lines.filter((line) => !line.startsWith("import type") || line.endsWith('"effect"'))).toEqual([])
})

test("a slice has no import of a barrel, and one name for each module", async () => {
  const app = `import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi"
import { pipe } from "effect"
${SUBPATH}import * as Option from "effect/Option"
export const app = new OpenAPIHono()
const content = { "application/json": { schema: z.object({ n: z.number() }) } }
app.openapi(createRoute({ method: "get", path: "/n", responses: { 200: { description: "It", content } } }), async (c) => {
  const n = await Effect.runPromise(Effect.succeed(pipe(Option.some(1), Option.getOrThrow)))
  return c.json({ n }, 200)
})
`
  const project = open({ "app.ts": app })
  const sliced = project.withTexts((await httpApi(project)).files)
  const ofEffect = (file) => importsIn(sliced, `httpapi/${file}.ts`).filter((line) => /"effect["/]/.test(line))
  expect(["app.handlers", "app.contract", "api", "index"].flatMap(ofEffect)).toEqual([
    SUBPATH.trim(),
    'import { pipe } from "effect/Function"',
    'import * as Option from "effect/Option"',
    'import * as HttpApiBuilder from "effect/http-api/HttpApiBuilder"',
    NEW,
    'import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"',
    'import * as HttpApiGroup from "effect/http-api/HttpApiGroup"',
    'import * as HttpApi from "effect/http-api/HttpApi"',
    'import * as Layer from "effect/Layer"',
  ])
  expect(sliced.modules.get(workspace.path("httpapi/app.handlers.ts")).text).not.toContain("runPromise")
})
