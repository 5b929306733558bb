// Compares the documents of migrated schemas with those that real Zod and zod-to-json-schema give for the originals.
import { applyEdits, loadProject } from "@zod-to-effect/project"
import { migrate } from "@zod-to-effect/zod-to-schema"
import { Census } from "../../codemods/retire-zod/src/census.ts"
import { nameSteps } from "../../codemods/retire-zod/src/documents/names.ts"
import { RULE_TABLES } from "../../codemods/zod-to-schema/src/rules/catalogue.ts"
import { randomPrograms } from "./random-programs.mjs"
import { Workspace } from "./workspace.mjs"

const COMPARE = `
import { isDeepStrictEqual } from "node:util"
import { Schema } from "effect"
import { zod3JsonSchema, zodJsonSchema } from "effect-schema-openapi"
import { z } from "zod"
import { zodToJsonSchema } from "zod-to-json-schema"

const [release, ...files] = process.argv.slice(2)
const note = ({ jsonSchema }) => { if (jsonSchema.default !== undefined) jsonSchema.title = (jsonSchema.title ?? "") + "+" }
const [theirs, ours, settings] = release.startsWith("3")
  ? [zodToJsonSchema, zod3JsonSchema, [{}, { $refStrategy: "none" }, { $refStrategy: "none", target: "openApi3", name: "Root" }, { $refStrategy: "none", target: "jsonSchema2019-09", pipeStrategy: "input" }]]
  : [z.toJSONSchema, zodJsonSchema, [{}, ...[{}, { io: "input", target: "draft-7" }, { target: "openapi-3.0" }, { io: "input", override: note }].map((one) => ({ ...one, unrepresentable: "any" }))]]
const text = (write) => {
  try {
    return JSON.stringify(write(), (_, value) => (typeof value === "bigint" ? value + "n" : value))
  } catch (error) {
    return JSON.stringify(error.message)
  }
}
const { fromZod } = await import(release.startsWith("3.23") ? "effect-zod/v3-legacy" : release.startsWith("3") ? "effect-zod/v3" : "effect-zod")
console.warn = () => {}
const results = []
for (const file of files) {
  const before = await import("./old/" + file)
  // Early releases refuse a second schema with the same id.
  z.globalRegistry?._idmap.clear()
  const after = await import("./" + file)
  z.globalRegistry?._idmap.clear()
  for (const [name, original] of Object.entries(before)) {
    const schema = Object.values(after).find((one) => Schema.isSchema(one) && (one === after[name] || one.zod === after[name]))
    for (const options of settings) {
      const expected = text(() => theirs(original, options))
      for (const [form, subject] of Object.entries({ ...(schema && { migrated: schema }), wrapped: fromZod(original) })) {
        const actual = text(() => ours(subject, { ...options, release }))
        const isInOrder = expected === actual
        const isEqual = isInOrder || isDeepStrictEqual(JSON.parse(expected), JSON.parse(actual))
        results.push({ file, name, form, options, isEqual, isInOrder, ...(!isInOrder && { expected, actual }) })
      }
    }
  }
}
console.log(JSON.stringify(results))`

/** One file for each rule's example that the release has, alone and as a field. */
export function ruleExamples(z, version) {
  const examples = RULE_TABLES.flatMap(({ constructors, methods }) => [...constructors, ...methods])
    .filter(({ major }) => !major || version.startsWith(`${major}`))
    .map(({ example }) => example.replace(/<.*?>\(/g, "(").replace(" as const", ""))
  return schemaFiles(
    "rules",
    z,
    [...new Set(examples)].flatMap((code) => [code, `z.object({ a: ${code.replace('id: "', 'id: "Other')} })`]),
  )
}

/** One file for each of the expressions or programs that the release can run. */
export function schemaFiles(folder, z, sources) {
  const programs = sources.map((code) => (/\bconst /.test(code) ? code : `export const aSchema = ${code}`))
  const runs = (program) => {
    try {
      z.globalRegistry?._idmap.clear()
      new Function("z", program.replaceAll("export ", ""))(z)
      return true
    } catch {
      return false
    }
  }
  const usable = programs.filter(runs)
  return Object.fromEntries(
    usable.map((program, index) => [`${folder}/${index}.js`, `import { z } from "zod"\n${program}\n`]),
  )
}

export function randomSchemas(seed, version, schemas) {
  return randomPrograms({ seed, version, schemas, extension: "js" })
}

/** What `finish` does first. The schemas keep their `.zod`, by which the comparison finds them. */
function withNames(project, texts) {
  const edits = nameSteps(new Census(project)).flatMap((step) => step.edits(() => ({ style: { quote: '"' } })))
  const editsIn = (file) => edits.filter(([module]) => module.path === file).map(([, edit]) => edit)
  return new Map([...texts].map(([file, text]) => [file, applyEdits(text, editsIn(file))]))
}

/** A result for each schema, migrated and wrapped, under each of several options. */
export function compareDocuments(files, version, { zod = version, prepare } = {}) {
  const workspace = new Workspace(
    { ...files, "caller.js": "export const write = (schema) => schema.toJSONSchema()" },
    { zod, git: false, packages: ["zod-to-json-schema"] },
  )
  try {
    prepare?.(workspace)
    const project = loadProject(workspace.dir)
    const texts = new Map(migrate(project).changes.map(({ module, text }) => [module.path, text]))
    const migrated = Object.fromEntries(
      [...withNames(project.withTexts(texts), texts)].map(([file, text]) => [project.relative(file), text]),
    )
    const originals = Object.entries(files).map(([file, text]) => [`old/${file}`, text])
    workspace.installRuntime().write({ ...migrated, ...Object.fromEntries(originals), "compare.js": COMPARE })
    const { stdout, stderr } = workspace.spawn(process.execPath, ["compare.js", version, ...Object.keys(files)])
    if (!stdout) throw new Error(stderr)
    return JSON.parse(stdout).map((result) => ({
      ...result,
      source: files[result.file],
      migrated: migrated[result.file],
    }))
  } finally {
    workspace.remove()
  }
}
