import { isBrokenOverLines, propertyName, ts, unwrap } from "@zod-to-effect/project"
import { annotate } from "../model/annotations.ts"
import { type Code, entriesOf, type Entry } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { excerpt, Kept } from "../reasons.ts"
import { argument } from "./params.ts"
import type { Call, RuleTable } from "./rule.ts"

/** Keys that are annotations in Effect under the same name. Any other goes under `meta`. */
const SHARED = new Set(["title", "description", "deprecated", "readOnly", "writeOnly", "format", "examples"])

function meta(self: Model, site: Call): Model {
  const { reader } = site
  const given = argument(site, 0)
  const literal = unwrap(given)
  const isWrittenOut =
    ts.isObjectLiteralExpression(literal) &&
    literal.properties.every(
      (property) => ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property),
    )
  if (!isWrittenOut) {
    // It may hold an id, which must not be merged into or repeated.
    const annotated = annotate(self, entriesOf({ meta: reader.fragment(given) }))
    return { ...annotated, annotated: { isNamed: true, isNested: true, isOpenApi: false } }
  }
  const direct: Array<Entry> = []
  const nested: Array<Entry> = []
  for (const property of literal.properties) {
    const name = propertyName(property.name)
    const written = ts.isPropertyAssignment(property) ? property.initializer : (property.name as ts.Identifier)
    const value = reader.fragment(written)
    // The bridge would take an id that turns out to equal a class's own identifier for that, and leave it out.
    const mayBeClass =
      !self.asClass && (self.family === "object" || self.family === "other") && !self.annotated?.isNamed
    if (name === "id" && mayBeClass && reader.constants.valueOf(written) === undefined) reader.needsPlain(self)
    // Effect types examples as decoded values, and Zod does not say which side they show.
    const isShared =
      SHARED.has(name ?? "") && !(name === "examples" && self.family !== "string" && self.family !== "number")
    if (name === "id" || isShared) direct.push({ key: name === "id" ? "identifier" : name, value, node: property })
    else nested.push({ key: reader.fragment(property.name as ts.Node), value, node: property })
  }
  const others: Code | undefined =
    nested.length > 0
      ? { kind: "object", entries: nested, isBroken: nested.length > 1 && isBrokenOverLines(literal) }
      : undefined
  const annotated = annotate(self, [...direct, ...entriesOf({ meta: others })])
  const isNamed = literal.properties.some(({ name }) => /^(id|ref|\$id)$/.test(propertyName(name) ?? ""))
  return isNamed && annotated.annotated ? { ...annotated, annotated: { ...annotated.annotated, isNamed } } : annotated
}

function openapi(self: Model, { args, reader, node }: Call): Model {
  const isName =
    args[0] !== undefined &&
    (args.length > 1 && ts.isObjectLiteralExpression(unwrap(args[0]))
      ? false
      : typeof reader.constants.valueOf(args[0]) === "string")
  const [name, metadata, more] = isName ? args : [undefined, ...args]
  if (more || (metadata && !ts.isObjectLiteralExpression(reader.constants.definitionOf(metadata)))) {
    throw new Kept("dynamic", `the arguments of ${excerpt(node.expression)} are not a name and an object`, node)
  }
  // An identifier that is already there stands for `.meta({ id })`, and must not be taken for this call's name.
  const base = self.annotated?.isNamed ? { ...self, annotated: { ...self.annotated, isNested: true } } : self
  return annotate(
    base,
    entriesOf({ identifier: name && reader.fragment(name), openapi: metadata ? reader.fragment(metadata) : "{}" }),
  )
}

export const metadataRules: RuleTable = {
  title: "Descriptions and metadata",
  constructors: [],
  methods: [
    {
      names: ["describe"],
      on: "any",
      example: 'z.string().describe("A name")',
      read(self, site) {
        const node = argument(site, 0)
        const constant = site.reader.constants.valueOf(node)
        return {
          ...annotate(self, entriesOf({ description: site.reader.fragment(node) })),
          description: typeof constant === "string" ? constant : true,
        }
      },
    },
    {
      names: ["meta"],
      on: "any",
      example: 'z.string().meta({ id: "Name", title: "Name", example: "Ada" })',
      major: 4,
      read: meta,
    },
    {
      names: ["openapi"],
      on: "any",
      example: 'z.string().openapi("Name", { example: "Ada" })',
      major: 4,
      read: openapi,
    },
  ],
}
