// Runs Zod expressions beside what the Translator makes of them.
import { Inventory } from "@zod-to-effect/inventory"
import { applyEdits, loadProject, ts } from "@zod-to-effect/project"
import { Translator, Untranslatable } from "@zod-to-effect/zod-to-schema"

const COMPARE = `import { inspect } from "node:util"
import { Exit, SchemaParser } from "effect"
import { toPlain } from "effect-schema-extras"
import { cases as before } from "./out/cases.js"
import { cases as after } from "./out/translated.js"
const { zod } = await import("_zod" in before[0] ? "effect-zod" : "effect-zod/v3")
const values = [undefined, null, "", "a", "b", 1, [], {}]
const keyed = ["a", "b", "c", "type"].flatMap((key) => values.map((value) => ({ [key]: value })))
const objects = keyed.flatMap((one) => [one, { a: "a", ...one }, { b: 1, a: "a", x: 1, ...one }, { type: "a", ...one }])
const inputs = [...values, ...objects, ...keyed.flatMap((one) => [[one], { a: one }, { type: "a", a: one }])]
Error.stackTraceLimit = 0
const show = (value) => inspect(value, { depth: null })
const outcomes = []
for (const [index, original] of before.entries()) {
  let outcome = after[index] ? "accepts nothing" : "refused"
  const decode = after[index] && SchemaParser.decodeUnknownExit(after[index])
  for (const input of decode ? inputs : []) {
    const [parsed, decoded] = [original.safeParse(input), decode(input)]
    const expected = parsed.success ? show(parsed.data) : "rejected"
    const actual = Exit.isSuccess(decoded) ? show(toPlain(decoded.value)) : "rejected"
    if (parsed.success) outcome = "same"
    const again = zod(after[index]).safeParse(input)
    const derived = again.success ? show(again.data) : "rejected"
    if (expected === actual && expected === derived) continue
    outcome = \`\${show(input)} gives \${actual}, and derived \${derived}, not \${expected}\`
    break
  }
  outcomes.push(outcome)
}
console.log(JSON.stringify(outcomes))
`

/**
 * `cases` are Zod expressions, or `[expression, ...origins]` for one around a `leaf`, which runs once with each origin.
 * With `hidesOrigins` the Translator is not told of them. Gives each run's code and outcome.
 */
export function compareTranslations(workspace, header, cases, { wrapsZod = false, hidesOrigins = false } = {}) {
  const rows = cases.map((one) =>
    Array.isArray(one) ? `...[${one.slice(1).join(", ")}].map((leaf: any) => ${one[0]})` : one,
  )
  workspace.write({
    "src/cases.ts": `${header}\nexport const cases = [\n${rows.join(",\n")}\n]\n`,
    "src/translated.ts": "",
  })
  const inventory = new Inventory(loadProject(workspace.dir))
  const { source, text } = inventory.project.modules.get(workspace.path("src/cases.ts"))
  const translator = new Translator(inventory, { wrapsZod })
  const imports = new Set()
  const originsOf = (node) => node.expression.expression.expression.elements
  const rowOf = (node) => ts.findAncestor(node, ({ parent }) => parent === list)
  const list = source.statements.at(-1).declarationList.declarations[0].initializer
  const host = {
    leafAt: (node) =>
      node.getText() === "leaf" ? { origins: hidesOrigins ? undefined : [...originsOf(rowOf(node))] } : undefined,
    textOf: (node) => node.getText(),
    imported(specifier, name) {
      imports.add(`import { ${name} as $${name} } from "${specifier}"\n`)
      return `$${name}`
    },
  }
  const runs = []
  const edits = list.elements.map((row) => {
    const isLeafy = ts.isSpreadElement(row)
    const [node, origins] = isLeafy ? [row.expression.arguments[0].body, originsOf(row)] : [row, [undefined]]
    const given = origins.map((origin) => node.getText() + (origin ? ` of ${origin.getText()}` : ""))
    const edit = (code) => ({ start: row.getStart(), end: row.end, text: code })
    try {
      const code = translator.translate(node, host)
      const leaves = isLeafy ? origins.map((origin) => translator.translate(origin, host)) : []
      runs.push(...given.map((zod) => ({ zod, code: code.replaceAll("$", "") })))
      return edit(isLeafy ? `...[${leaves.join(", ")}].map((leaf: any) => ${code})` : code)
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error
      runs.push(...given.map((zod) => ({ zod, code: `${error.reason}: ${error.message}` })))
      return edit(origins.map(() => "undefined").join(", "))
    }
  })
  workspace.write({ "src/translated.ts": [...imports].join("") + applyEdits(text, edits), "compare.mjs": COMPARE })
  const { stdout, stderr } = workspace.installRuntime().compile().spawn(process.execPath, ["compare.mjs"])
  if (stdout === "") throw new Error(stderr)
  return JSON.parse(stdout).map((outcome, index) => ({ ...runs[index], outcome }))
}
