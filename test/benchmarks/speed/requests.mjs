// A request to a Hono route, beside the same route after `httpapi` and the cutover. Both run in one process, in turns.
import { buildSync } from "esbuild"
import { Workspace } from "../../support/workspace.mjs"

export const APP = `import { Hono } from "hono"
import { describeRoute, resolver, validator } from "hono-openapi"
import { z } from "zod"

export const Draft = z.object({ title: z.string().min(1), tags: z.array(z.string()), done: z.boolean() })
export const Task = z.object({ id: z.number(), title: z.string(), tags: z.array(z.string()), done: z.boolean() })
export const Filter = z.object({ limit: z.coerce.number().int().min(1), tag: z.string().optional() })
const json = (schema: z.ZodType) => ({ description: "It", content: { "application/json": { schema: resolver(schema) } } })
const tasks = Array.from({ length: 20 }, (_, id) => ({ id, title: "Task " + id, tags: ["a", "b"], done: false }))
const list = async (limit: number) => tasks.slice(0, limit)
const save = async (title: string) => title.length

export const app = new Hono()
  .get("/tasks", describeRoute({ responses: { 200: json(z.array(Task)) } }), validator("query", Filter), async (c) =>
    c.json(await list(c.req.valid("query").limit)))
  .post("/tasks", describeRoute({ responses: { 201: json(Task) } }), validator("json", Draft), async (c) => {
    const draft = c.req.valid("json")
    return c.json({ id: await save(draft.title), ...draft }, 201)
  })
`

const MEASURE = `const apps = [(await import("./out/before/app.js")).app, (await import("./out/after/app.js")).app]
const body = JSON.stringify({ title: "Write the report", tags: ["work", "today"], done: false })
const requests = [
  () => new Request("http://localhost/tasks?limit=5&tag=a"),
  () => new Request("http://localhost/tasks", { method: "POST", body, headers: { "content-type": "application/json" } }),
]
const [ROUNDS, COUNT] = [9, 4000]
const results = []
for (const request of requests) {
  const times = [[], []]
  const answers = new Set()
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [side, app] of apps.entries()) {
      const start = process.cpuUsage()
      for (let count = 0; count < COUNT; count++) {
        const response = await app.fetch(request())
        answers.add(response.ok && (await response.text()))
      }
      const { user, system } = process.cpuUsage(start)
      if (round > 0) times[side].push((user + system) / 1e6 / COUNT)
    }
  }
  if (answers.size !== 1 || answers.has(false)) throw new Error("The answers differ: " + [...answers].join(" "))
  results.push(times.map((all) => all.sort((a, b) => a - b)[ROUNDS >> 1]))
}
console.log(JSON.stringify(results))
`

export function* requestRows() {
  const project = new Workspace(
    { "src/app.ts": APP, "measure.mjs": MEASURE, ".gitignore": "node_modules\nout\n" },
    { packages: ["hono"] },
  )
  const run = (command, ...args) => {
    const { status, stdout, stderr } = project.spawn(command, args)
    if (status !== 0) throw new Error(stderr || stdout)
    return stdout
  }
  const bundle = (side) =>
    buildSync({
      entryPoints: [project.path("src/app.ts")],
      outdir: project.path("out", side),
      bundle: true,
      splitting: true,
      format: "esm",
      packages: "external",
    })
  try {
    project.link("hono-openapi", "../example-app/node_modules/hono-openapi")
    project.installRuntime()
    bundle("before")
    for (const step of [["migrate"], ["httpapi"], ["httpapi", "--cutover"]]) project.commit().json(...step, "--write")
    if (project.read("src/app.ts").match(/servedBy\(/g)?.length !== 2) throw new Error("A route was not cut over")
    bundle("after")
    const results = JSON.parse(run(process.execPath, "measure.mjs"))
    for (const [index, work] of ["A GET with a query", "A POST with a body"].entries()) {
      const [theirs, ours] = results[index].map((seconds) => ({ seconds }))
      yield { work: `${work}, after the cutover`, ours, beside: "The Hono route", theirs }
    }
  } finally {
    project.remove()
  }
}
