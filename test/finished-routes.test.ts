// After the cutover, `finish` leaves the contract as a route's only description, and clients see no change.
import path from "node:path"
import { loadProject } from "@zod-to-effect/project"
import { afterAll, beforeAll, expect, test } from "vitest"
import { Census } from "../codemods/retire-zod/src/census.ts"
import { editors } from "../codemods/retire-zod/src/file-editor.ts"
import { routeSteps } from "../codemods/retire-zod/src/routes/steps.ts"
import { APPS } from "./support/routed-apps.mjs"
import { ROOT, Workspace } from "./support/workspace.mjs"

const ASK = `const all = {}
for (const [name, requests] of Object.entries(${JSON.stringify(Object.fromEntries(Object.entries(APPS).map(([name, { requests }]) => [name, requests])))})) {
  const { app } = await import(\`./\${name}/app.ts\`)
  const ask = async (prefix, [line, body, headers]) => {
    const [method, path] = line.split(" ")
    const answer = await app.request(prefix + path, { method, body: body ? JSON.stringify(body) : undefined, headers: { "content-type": "application/json", ...headers } })
    return [line, answer.status, [...answer.headers].filter(([key]) => key.startsWith("x-")), await answer.text()]
  }
  const answers = [], twins = []
  for (const request of requests) answers.push(await ask("", request))
  for (const request of requests) twins.push(await ask("/experimental/httpapi", request))
  all[name] = { answers, twins, document: (await ask("", ["GET /doc"]))[3] }
}
console.log(JSON.stringify(all))
`

let project, cutOver, before, after, report
function ask() {
  const tsx = path.join(ROOT, "packages/cli/node_modules/tsx/dist/cli.mjs")
  const { stdout, stderr } = project.spawn(process.execPath, [tsx, "ask.mjs"])
  expect(stderr).toBe("")
  return JSON.parse(stdout)
}

beforeAll(() => {
  const files = Object.entries(APPS).flatMap(([name, app]) =>
    Object.entries({ ...app.files, "package.json": `{ "name": "${name}", "private": true, "type": "module" }` }).map(
      ([file, text]) => [`${name}/${file}`, text],
    ),
  )
  const packages = ["hono", "@hono/zod-openapi", "@hono/zod-validator", "@hono/standard-validator", "zod-to-effect"]
  project = new Workspace({ ...Object.fromEntries(files), "ask.mjs": ASK }, { packages }).installRuntime()
  project.link("hono-openapi", "../example-app/node_modules/hono-openapi")
  project.link("@types/node", "../example-app/node_modules/@types/node")
  project.write({
    "tsconfig.json": project.read("tsconfig.json").replace('"types":[]', '"types":["node"],"noUnusedLocals":true'),
  })
  before = ask()
  for (const line of ["migrate --no-check", "httpapi", "httpapi --cutover", "migrate --inline --no-check"])
    project.json(...line.split(" "), "--write", "--force")
  cutOver = loadProject(project.dir)
  report = project.commit().json("finish", "--write")
  after = ask()
}, 120_000)
afterAll(() => project.remove())

test("Zod is left only for a route that Hono answers, and no type error: typed clients keep what they may send", () => {
  expect(report.kept.filter(({ file }) => file !== "mixed/app.ts")).toEqual([])
  expect(report.importers).toEqual({ zod: ["mixed/app.ts"], "effect-zod": ["mixed/app.ts"] })
  expect(project.read("mixed/app.ts").match(/createRoute\(/g)).toHaveLength(1)
  expect(project.typeErrors()).toEqual([])
})

test.each(Object.keys(APPS))("%s answers as it did, and so do its twins", (name) => {
  expect(after[name].answers).toEqual(before[name].answers)
  const twins = after[name].twins.filter(([line]) => !line.includes("/live"))
  expect(twins).toEqual(before[name].answers.filter(([line]) => !line.includes("/live")))
})

test.each(["shop", "mixed", "wiki"])("the document of %s means what it did", (name) => {
  project.write({ "old.json": before[name].document, "new.json": after[name].document })
  const { differences } = project.json("parity", "old.json", "new.json")
  expect(differences.filter(({ severity }) => severity !== "docs")).toEqual([])
  const [old, now] = [before, after].map((all) => JSON.parse(all[name].document))
  const frame = ({ paths, components, ...rest }) => [
    rest,
    Object.keys(paths),
    components.securitySchemes,
    Object.keys(components.schemas ?? {}).filter((one) => name !== "wiki" && one),
  ]
  expect(frame(now)).toEqual(frame(old))
})

test("a route keeps its middleware, with its comments, and loses the rest", () => {
  expect(project.read("shop/items.routes.ts")).not.toMatch(/createRoute|Reads one item|OneRoute|const tags|const json/)
  expect(project.read("shop/items.ts")).toContain('.post("/", signedIn, audit, byContract')
  expect(project.read("shop/base.ts")).not.toMatch(/OpenAPIHono|RouteHandler/)
  expect(project.read("notes/validate.ts")).not.toContain("const body")
  expect(project.read("wiki/app.ts")).toMatch(/"\/pages",\n {2}\/\/ Only editors may\.\n.*\n {2}byContract/)
})

test.each([
  [
    "shop/items.routes.ts",
    "isGreaterThan(0)",
    "isGreaterThan(1)",
    "GET /items/:id: its schema for `params` and that in",
  ],
  ["shop/items.routes.ts", '"short", ', "", "GET /items/:id: its schema for `query` and that in"],
  ["shop/items.routes.ts", "required: true, ", "", "POST /items: its body's `required`"],
  [
    "shop/items.routes.ts",
    "Schema.optional(Item.fields.name)",
    "Item.fields.name",
    "PATCH /items: its schema for `payload` and that in",
  ],
  ["shop/items.routes.ts", '"X-Shop": Schema.String', '"X-Shop": Schema.Trim', "its schema for `headers`"],
  ["shop/items.routes.ts", "why:", "because:", "GET /items/:id: its 404 response"],
  [
    "shop/items.routes.ts",
    "security:",
    "callbacks: {}, security:",
    "POST /items: its `callbacks` is not in its contract",
  ],
  ["shop/items.routes.ts", "security:", "callbacks: {}, security:", "GET /items/:id: the call in shop/items.ts"],
  ["shop/base.ts", "strict: false", "...globalThis.options", "PATCH /items", false],
  ["shop/base.ts", "strict: false", "...globalThis.options", "POST /items: the options in shop/base.ts"],
  [
    "shop/app.ts",
    "describe(app)",
    "export const made = () => app.getOpenAPIDocument({})",
    "cannot wait for the contracts",
  ],
  ["shop/app.ts", "describe(app)", "bare.openAPIRegistry.registerPath({})", "OpenAPIHono: shop/app.ts"],
  ["shop/app.ts", "describe(app)", "generate(app.openAPIRegistry.definitions)", "would miss the contracts"],
  ["wiki/app.ts", '"Add"', '"Append"', "POST /pages: its description and that in"],
  ["wiki/app.ts", '"Add"', "process.title", "POST /pages: its `summary` is not in its contract"],
  ["wiki/app.ts", "{ documentation:", '{ exclude: ["/pages"], documentation:', "is made with exclude"],
  [
    "wiki/app.ts",
    'app.get("/doc"',
    'await generateSpecs(app)\nimport { generateSpecs } from "hono-openapi"\napp.get("/doc"',
    "while wiki/app.ts loads",
  ],
  [
    "notes/app.ts",
    "pageSchema, terse)",
    "pageSchema, terse, { validationFunction })",
    'its validator for "query" has options',
  ],
])("an edit in %s of %s keeps what it bears on", (file, from, to, reason, stays = true) => {
  const { text } = cutOver.modules.get(project.path(file))
  expect(text).toContain(from)
  const census = new Census(cutOver.withTexts(new Map([[project.path(file), text.replace(from, to)]])))
  const files = editors(census.inventory)
  const reasons = routeSteps(census).flatMap((step) => {
    try {
      step.edits(files.of, new Set())
      return []
    } catch (why) {
      return `${step.name}: ${why.message}`
    }
  })
  expect(reasons.join("\n").includes(reason), reasons.join("\n")).toBe(stays)
})
