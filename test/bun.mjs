// `parity` and `replay` on modules that need Bun, with Bun on the PATH. Usage, after npm run build: node test/bun.mjs
import assert from "node:assert/strict"
import path from "node:path"
import { binOf, BUN } from "./support/programs.mjs"
import { Workspace } from "./support/workspace.mjs"

process.env.PATH = [binOf(BUN), process.env.PATH].join(path.delimiter)

const answering = (value, before = "") => `${before}
export const make = () => ({ fetch: () => new Response(String(${value}), { headers: { "content-type": "text/plain" } }) })`
const documenting = (name, before = "") => `${before}
export default { openapi: "3.1.0", info: { title: "", version: "" }, paths: { ["/" + ${name}]: { get: {} } } }`
const RUNTIME = 'typeof Bun === "undefined" ? "node" : "bun"'
const SQLITE = 'import { Database } from "bun:sqlite"'

const project = new Workspace(
  {
    "requests.jsonl": '{ "method": "GET", "path": "/" }',
    "two.ts": answering(2),
    "sqlite.ts": answering('new Database(":memory:").query("select 2 as n").get().n', SQLITE),
    "late.ts": answering('Bun.stringWidth("ab")'),
    "either.ts": documenting(`(${RUNTIME})`),
    "toml.ts": documenting("config.name", 'import config from "./config.toml"'),
    "config.toml": 'name = "toml"',
    "broken.ts": `${SQLITE}\nthrow new Error("No key in " + Database.name)`,
    "missing.ts": `${SQLITE}\nawait import("hono")\nexport default Database`,
    "bun/bunfig.toml": "",
    "bun/late.ts": 'export * from "../late.ts"',
    "bun/either.ts": 'export { default } from "../either.ts"',
    "bun/node-only.ts": documenting('"node"', 'if (typeof Bun !== "undefined") throw new Error("Not on Bun")'),
    "bun/broken.ts": `throw new Error("No key on " + (${RUNTIME}))`,
  },
  { git: false, zod: null },
)
const replay = (address) => project.run("replay", "two.ts#make", address, "--requests", "requests.jsonl")

for (const address of ["sqlite.ts#make", "bun/late.ts#make"]) assert.equal(replay(address).status, 0, address)
assert.match(replay("late.ts#make").stderr, /It needs Bun, which runs it once the project has a bunfig\.toml/)

for (const [address, name] of [
  ["either.ts", "node"],
  ["toml.ts", "toml"],
  ["bun/either.ts", "bun"],
  ["bun/node-only.ts", "node"],
])
  assert.deepEqual(project.json("parity", address, address).operations, [`GET /${name}`], address)

for (const [address, message] of [
  ["broken.ts", /under Bun, it cannot load: No key in Database \(broken\.ts:2\)$/m],
  ["missing.ts", /under Bun, it cannot load: Cannot find package .hono./],
  ["bun/broken.ts", /under Bun, .*No key on bun.*; under Node, .*No key on node/],
])
  assert.match(project.run("parity", address, address).stderr, message)

project.remove()
console.log(`${BUN}: holds`)
