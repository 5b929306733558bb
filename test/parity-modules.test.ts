// What `parity` and `replay` can load as `module#export`, and what they say about the rest.
import { afterAll, expect, onTestFinished, test, vi } from "vitest"
import { parity, replay } from "zod-to-effect/parity"
import { documentOf } from "../packages/parity/test/documents.ts"
import { Workspace } from "./support/workspace.mjs"

const DOCUMENT = documentOf({ "/a": { get: { responses: {} } } })
const ASSETS = {
  "a.txt": "\ufefftext",
  "a.md": "# md",
  "a.sql": "select 1",
  "a.html": "<p>",
  "a.hbs": "{{a}}",
  "a.yaml": "a: [1]",
  "a.json": '{ "a": 1 }',
  "b.json": '{ "a": 1 }',
  "a.module.css": ".row {}",
  "a.png": "x",
  "a.wasm": "x",
  "a.ts": "export default 1",
}
const IMPORTS = [
  ['"./a.txt"', "text"],
  ['"@/a.md"', "# md"],
  ['"./a.sql"', "select 1"],
  ['"./a.html"', "<p>"],
  ['"./a.hbs"', "{{a}}"],
  ['"./a.yaml"', { a: [1] }],
  ['"./a.json"', { a: 1 }],
  ['"./a.png"', "./a.png"],
  ['"./a.wasm"', "./a.wasm"],
  ['"@/a.html?raw"', "<p>"],
  ['"./a.ts?raw"', "export default 1"],
  ['"./a.txt?url"', "./a.txt"],
  ['"./a.html" with { type: "text" }', "<p>"],
]
const ATTRIBUTES = [
  ['"@/b.json" with { type: "text" }', '{ "a": 1 }'],
  ['"./a.md" with { type: "file" }', "./a.md"],
]
const importing = (imports) => `${imports.map(([what], index) => `import a${index} from ${what}`).join("\n")}
import css from "./a.module.css"
const all = [${imports.map((_, index) => `a${index}`)}, css.row]
export const make = async () => ({ fetch: () => Response.json(all.map((one) => one.replace?.(/^.*[/\\\\]/, "./") ?? one)) })`

const project = new Workspace(
  {
    ...ASSETS,
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "assets.mts": importing([...IMPORTS, ...ATTRIBUTES]),
    "assets.cts": importing(IMPORTS),
    "makers.ts": `const document = ${JSON.stringify(DOCUMENT)}
export const lazy = async (options?: object) => () => Promise.resolve({ ...document, ...options })
export const Server = { held: document, create() { return { spec: this.held } } }
export const needy = (config: { name: string }) =>
  config.name
export const idle = () => {}`,
    "busy.ts": `import net from "node:net"
const first = net.createServer().listen(0, "127.0.0.1")
await new Promise((resolve) => first.once("listening", resolve))
await new Promise((resolve) => setTimeout(resolve, 20, net.createServer().listen(first.address().port, "127.0.0.1")))
console.log("Listening")
process.send?.("ready")
if (process.argv.length > 2) throw new Error("Unknown argument")
let count = 0
export default () => ({ made: ++count, fetch() { return Response.json([this.made, import.meta.env.HTTPAPI_TWINS]) } })`,
    "throws.ts": '\nexport const app = new URL("nowhere")',
    "exits.ts": 'console.error("PORT is not set")\nprocess.exit(3)',
    "sqlite.ts": 'import "bun:sqlite"\nexport default {}',
    "late.ts": `export default { fetch() { try { return Bun.file("a") } catch (error) { console.error(error) } return new Response("", { status: 500 }) } }`,
  },
  { git: false, zod: null },
)
afterAll(() => project.remove())

const differencesFrom = async (address, answer) => {
  project.write({ "requests.jsonl": '{ "method": "GET", "path": "/" }\n'.repeat(2) })
  const app = { fetch: () => Response.json(answer) }
  return (await replay(app, project.path(address), { requests: project.path("requests.jsonl") })).differences
}

test.each([
  ["assets.mts#make", [...IMPORTS, ...ATTRIBUTES]],
  ["assets.cts#make", IMPORTS],
])("%s imports text, data and assets", async (address, imports) =>
  expect(await differencesFrom(address, [...imports.map(([, value]) => value), "row"])).toEqual([]),
)

test.each(["lazy", "Server.create.spec"])("#%s makes a document", async (name) =>
  expect(await parity(DOCUMENT, project.path(`makers.ts#${name}`))).toMatchObject({
    operations: ["GET /a"],
    differences: [],
  }),
)

test("an app is made once, in a module that listens, prints and talks to its parent", async () =>
  expect(await differencesFrom("busy.ts", [1, "1"])).toEqual([]))

test.each([
  ["makers.ts#needy", /needy: the function fails when it is called without arguments.*'name'\) \(.*makers\.ts:5\)$/],
  ["makers.ts#idle", "the function returns nothing"],
  ["makers.ts#Server", /not a Hono app.*it has: held, create$/],
  ["throws.ts#app", /it cannot load: Invalid URL \(.*throws\.ts:2\)$/],
  ["exits.ts", "it ended its process. It wrote: PORT is not set"],
])("%s is refused", (address, message) => expect(parity(DOCUMENT, project.path(address))).rejects.toThrow(message))

// test/bun.mjs tries them with Bun.
test.each([
  ["sqlite.ts", /protocol 'bun:'.*It needs Bun, which is not installed/],
  ["late.ts", "a handler fails: Bun is not defined. It needs Bun, which is not installed"],
])("%s says that it needs Bun", async (address, message) => {
  vi.stubEnv("PATH", project.path("nowhere"))
  onTestFinished(() => vi.unstubAllEnvs())
  await expect(differencesFrom(address, [])).rejects.toThrow(message)
})
