// Decoding after `finish`, beside Zod and the nearest plain Effect schema. Usage: node test/benchmarks/decoding.mjs [PATTERN]
// With SHOW=1 in the environment it also prints the finished code.
import { Workspace } from "../support/workspace.mjs"
import { WORKLOADS } from "./decoding-workloads.mjs"
import { measure } from "./processes.mjs"

const SIDES = ["zod", "finished", "plain"]
const JIT = ["--import", "effect/schema/SchemaJITCompiler/enable"]
const OBJECTS = {
  class: 'const object = (fields) => class extends Schema.Class("Plain")(fields) {}',
  struct: "const object = (fields) => (Schema.isSchema(fields) ? fields : Schema.Struct(fields))",
}

// All workloads run in one process and take turns, so that Effect's code is optimised for many shapes, as in an application.
const RUNNER = `
const inputs = JSON.parse(process.argv[1])
const sides = await Promise.all(inputs.map((_, index) => Promise.all(${JSON.stringify(SIDES)}.map((side) => import(\`./out/\${side}/\${index}.js\`)))))
const best = inputs.map(() => [1, 1, 1])
for (let round = 0; round < 60; round++)
  for (const [index, input] of inputs.entries())
    for (const [side, { decode }] of sides[index].entries()) {
      const started = performance.now()
      for (let count = 0; count < 2000; count++) globalThis.result = decode(input)
      best[index][side] = Math.min(best[index][side], (performance.now() - started) / 2e6)
    }
for (const [index, input] of inputs.entries())
  if (new Set(sides[index].map(({ decode }) => JSON.stringify(decode(input)))).size > 1) throw new Error("Results differ: " + index)
console.log(JSON.stringify(best))`

const chosen = Object.entries(WORKLOADS).filter(([name]) => new RegExp(process.argv[2] ?? "").test(name))

function sourcesOf({ zod, plain }, index, style) {
  const original = `import { z } from "zod"\n${zod}\nexport const decode = (input: unknown) => subject.parse(input)\n`
  const imports = 'import { Effect, Schema, SchemaGetter } from "effect"'
  const decode = "export const decode = Schema.decodeUnknownSync(subject)"
  return [
    [`src/zod/${index}.ts`, original],
    [`src/finished/${index}.ts`, original],
    [`src/plain/${index}.ts`, ["// @ts-nocheck", imports, OBJECTS[style], plain, decode].join("\n")],
  ]
}

function timesOf(style) {
  const files = chosen.flatMap(([, workload], index) => sourcesOf(workload, index, style))
  const project = new Workspace({
    "package.json": '{ "type": "module", "private": true }',
    ...Object.fromEntries(files),
  })
  try {
    project.installRuntime().json("migrate", "src/finished", "--write", "--style", style)
    project.commit().json("finish", "src/finished", "--write")
    for (const [index, [name]] of chosen.entries()) {
      const code = project.read(`src/finished/${index}.ts`)
      if (code.includes('zod"')) throw new Error(`${name} keeps Zod:\n${code}`)
      if (process.env.SHOW) console.error(code)
    }
    const run = ["--input-type=module", "-e", RUNNER, JSON.stringify(chosen.map(([, { input }]) => input))]
    project.compile()
    return [run, [...JIT, ...run]].map((args) => JSON.parse(measure(args, project.dir).stdout))
  } finally {
    project.remove()
  }
}

const shown = (seconds) => (seconds * 1e9).toFixed(0)
const cells = ([, ours, plain]) => [shown(ours), shown(plain), (ours / plain).toFixed(2)]
console.log("| Schema | Style | Zod | Finished | Plain | Ratio | Finished, JIT | Plain, JIT | Ratio |")
console.log(`|${"---|".repeat(9)}`)
for (const style of Object.keys(OBJECTS)) {
  const [interpreted, compiled] = timesOf(style)
  for (const [index, [name]] of chosen.entries())
    console.log(
      `| ${[name, style, shown(interpreted[index][0]), ...cells(interpreted[index]), ...cells(compiled[index])].join(" | ")} |`,
    )
}
