// Plants mistakes in migrated packages and counts those that `verify` finds. Usage: node test/benchmarks/mutations.mjs [PATTERN]
// No mutated schema is built from another, so a difference in one can only come from its own mistake.
import { ts } from "ts-morph"
import { MISTAKES } from "./mistakes.mjs"
import { chosen, prepare } from "./packages.mjs"

const MOST_PER_KIND = 6
let state = 1
const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
const shuffled = (items) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item)

function descendants(root) {
  const all = [root]
  for (const node of all) ts.forEachChild(node, (child) => void all.push(child))
  return all
}

function declarationsOf(project, files) {
  return files.flatMap((file) => {
    const source = ts.createSourceFile(file, project.read(file), ts.ScriptTarget.Latest, true)
    const declarations = source.statements.flatMap((node) =>
      ts.isVariableStatement(node) ? node.declarationList.declarations : node.name ? node : [],
    )
    return declarations.map((node) => {
      const nodes = descendants(node)
      return {
        file,
        name: node.name.getText(),
        nodes,
        uses: new Set(nodes.filter(ts.isIdentifier).map(({ text }) => text)),
      }
    })
  })
}

function plant(project, report) {
  const declarations = declarationsOf(project, report.files)
  const byName = new Map()
  for (const declaration of declarations)
    byName.set(declaration.name, [...(byName.get(declaration.name) ?? []), declaration])
  const reach = (root) => {
    const all = new Set([root])
    for (const { uses } of all) for (const name of uses) for (const other of byName.get(name) ?? []) all.add(other)
    return all
  }
  const schemaOf = ({ file, name }) =>
    report.schemas.find((schema) => schema.file === file && schema.effectName === name && schema.kind === "schema")
  const sites = shuffled(declarations.filter(schemaOf)).map((declaration) => ({
    declaration,
    reached: reach(declaration),
  }))
  const planted = []
  for (let round = 0; round < MOST_PER_KIND; round++) {
    for (const [kind, mistake] of shuffled(Object.entries(MISTAKES))) {
      const isFree = ({ declaration, reached }) =>
        planted.every((other) => !other.reached.has(declaration) && !reached.has(other.declaration))
      const site = sites.find((one) => isFree(one) && one.declaration.nodes.some(mistake))
      const [node] = shuffled(site?.declaration.nodes.filter(mistake) ?? [])
      if (node) planted.push({ ...site, kind, node, text: mistake(node), schema: schemaOf(site.declaration) })
    }
  }
  for (const {
    declaration: { file },
    node,
    text,
  } of planted.toSorted((a, b) => b.node.pos - a.node.pos))
    project.write({ [file]: project.read(file).slice(0, node.getStart()) + text + project.read(file).slice(node.end) })
  return planted
}

const tally = new Map(Object.keys(MISTAKES).map((kind) => [kind, { planted: 0, found: 0 }]))
for (const spec of chosen(process.argv[2])) {
  const project = prepare(spec)
  const planted = plant(project, project.json("migrate", "--write", "--no-check"))
  const results = project.json("verify", "--base", "HEAD", ...new Set(planted.map(({ schema }) => schema.file))).schemas
  for (const { kind, node, text, schema } of planted) {
    const result = results.find(({ file, line }) => file === schema.file && line === schema.line)
    tally.get(kind).planted++
    if (result?.status === "differs") tally.get(kind).found++
    else
      console.error(
        `missed in ${spec} ${schema.file} ${schema.name} (${result?.reason ?? result?.status}), ${kind}: ${`${node.getText().slice(0, 80)} -> ${text.slice(0, 80)}`.replace(/\s+/g, " ")}`,
      )
  }
}

const sum = (field) => [...tally.values()].reduce((total, row) => total + row[field], 0)
console.log("| Mistake | Planted | Found |\n|---|---|---|")
for (const [kind, { planted, found }] of [...tally, ["all", { planted: sum("planted"), found: sum("found") }]])
  console.log(`| ${kind} | ${planted} | ${found} |`)
