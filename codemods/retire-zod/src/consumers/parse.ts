// Callers that parse with a schema. One whose error nobody can see gets plain Effect, and any other the error report.
import { REPORT } from "@zod-to-effect/inventory"
import { contains, type Edit, isJavaScript, memberAccess, type Module, ts, unwrap } from "@zod-to-effect/project"
import { reportFor } from "../errors/obstacles.ts"
import { isResultRead, isThrowRead } from "../errors/readers.ts"
import { Stays } from "../step.ts"
import type { Rewrite, Use } from "./consumer.ts"
import { decoderHome } from "./decoder-home.ts"

const EXTRAS = "effect-schema-extras"
const METHODS: ReadonlyMap<string, string> = new Map([
  ...["parse", "parseAsync", "safeParse", "safeParseAsync"].map((name) => [name, name] as const),
  ["spa", "safeParseAsync"],
])
const MAYBE_ABSENT = {
  cause: "it parses with a schema that may be absent",
  remedy: "Put the schema in a constant first",
}
const DETACHED = { cause: "it uses a parse method as a value", remedy: "Call the method in an arrow function" }
const PUBLISHED = {
  cause: "the package's users may test its errors for Zod 3's ZodError",
  remedy: "Pass --public, and export DecodeError for them",
}
const CORE = { cause: "it reads an error of Zod's core", remedy: "Call the schema's own parse method" }

/** A call of a method, or of Zod's function of that name. */
interface Parse {
  readonly name: string
  readonly call: ts.CallExpression
  /** Where the text before the schema starts, and where that between it and the input ends. */
  readonly start: number
  readonly end: number
  /** The input and the options. */
  readonly rest: ReadonlyArray<ts.Expression>
  readonly isCore?: boolean
}

export function parsing(use: Use): Rewrite | undefined {
  const { node, census, kind } = use
  const { parent } = node
  if (kind !== "schema") return undefined
  if (ts.isCallExpression(parent) && parent.arguments[0] === node) {
    const zod = census.inventory.zod.nameOf(census.inventory.names.resolve(parent.expression))
    const name = METHODS.get(zod?.path.at(-1) ?? "")
    const rest = parent.arguments.slice(1)
    const isCore = zod?.path[0] === "core" && !zod.release.isMini
    return name === undefined
      ? undefined
      : called(use, { name, call: parent, start: parent.getStart(), end: rest[0]?.pos ?? parent.end - 1, rest, isCore })
  }
  const access = ts.isQualifiedName(parent) ? undefined : memberAccess(parent)
  const name = access?.object === node ? METHODS.get(access.name) : undefined
  if (name === undefined) return undefined
  const call = parent.parent
  if (!ts.isCallExpression(call) || call.expression !== parent) return detached(use, name)
  return called(use, { name, call, start: node.getStart(), end: call.arguments.pos, rest: call.arguments })
}

function called(use: Use, { name, call, start, end, rest, isCore }: Parse): Rewrite {
  const { census, node, holdsClass } = use
  const [input] = rest
  const isAsync = name.endsWith("Async")
  const isSafe = name.startsWith("safe")
  const guard = ts.isOptionalChain(call) ? guarded(use, call) : { before: "", after: [] }
  // Where the input has a line of its own, the schema gets one too.
  const lineBreak = start === node.getStart() ? (/^\r?\n[\t ]*/.exec(input?.getFullText() ?? "")?.[0] ?? "") : ""
  const around = (before: string, after: string): Array<Edit> => [
    { start, end: node.getStart(), text: guard.before + before + (after === "," ? lineBreak : "") },
    { start: node.end, end, text: after + commentsAfter(use) + (input ? "" : "undefined") },
    ...guard.after,
  ]
  const comma = input && /^\s/.test(input.getFullText()) ? "," : ", "
  const hasOptions = rest.length > 1 || rest.some(ts.isSpreadElement)
  if (hasOptions || (isSafe ? isResultRead(census, call) : isThrowRead(census, call, isAsync))) {
    if (isCore) throw new Stays(CORE)
    const entry = entryFor(use)
    return (file) => around(`${file.imported(entry, name)}(`, comma)
  }
  const suffix = isAsync ? "Promise" : ""
  if (isSafe || (holdsClass() && !ts.isExpressionStatement(call.parent)))
    return (file) => around(`${file.imported(EXTRAS, (isSafe ? "safeDecode" : "decode") + suffix)}(`, comma)
  const home = ts.isOptionalChain(call) ? undefined : decoderHome(use)
  return (file, schema) => {
    const make = `${file.imported("effect", "Schema")}.decodeUnknown${suffix || "Sync"}(`
    const decoder =
      home && file.constant(home.after, `decode${home.name}${isAsync ? "Async" : ""}`, `${make}${schema})`)
    if (!decoder) return around(make, ")(")
    const gap = start < node.getStart() && input ? (/^ */.exec(input.getFullText())?.[0].length ?? 0) : 0
    return [{ start, end: end + gap, text: `${decoder}(${commentsAfter(use)}${input ? "" : "undefined"}` }]
  }
}

/** Zod 3's `instanceof` knows only its own errors, and the users of a published package may test for those. */
function entryFor(use: Use): string {
  const { project } = use.census.inventory
  const entry = reportFor(use.census, homesOf(use))
  const owner = project.packageOf(use.module.path)
  const isPublished = owner.manifest.private !== true && project.entriesOf(owner).length > 0
  if (isPublished && !use.removesPublic && entry.startsWith(`${REPORT}/v3`)) throw new Stays(PUBLISHED)
  return entry
}

/** The comments between a schema and its method, with the line breaks that end them. */
function commentsAfter({ node, module: { text } }: Use): string {
  const hasComment = ts.getTrailingCommentRanges(text, node.end) ?? ts.getLeadingCommentRanges(text, node.end)
  const next = hasComment && node.parent.getChildren().find((child) => child.pos >= node.end)
  return next ? text.slice(node.end, next.getStart()) : ""
}

/** `schema?.parse(input)` becomes `schema ? parse(schema, input) : undefined`. */
function guarded({ census, node }: Use, call: ts.CallExpression): { before: string; after: Array<Edit> } {
  const inner = census.uses.filter((use) => contains(node, use.node))
  if (inner.some((use) => use.node === unwrap(node))) return { before: "", after: [] }
  if (inner.length > 0 || !isRepeatable(node)) throw new Stays(MAYBE_ABSENT)
  let chain: ts.Node = call
  while (ts.isOptionalChain(chain.parent) && chain.parent.expression === chain) chain = chain.parent
  const [open, close] = takesAnyExpression(chain) || ts.isExpressionStatement(chain.parent) ? ["", ""] : ["(", ")"]
  // Without semicolons, a statement that starts with a parenthesis would continue the one before.
  if (open && ts.findAncestor(chain, ts.isStatement)?.getStart() === chain.getStart()) throw new Stays(MAYBE_ABSENT)
  return {
    before: `${open}${node.getText()} ? `,
    after: [{ start: chain.end, end: chain.end, text: ` : undefined${close}` }],
  }
}

/** `list.map(X.parse)`. The function may be called from anywhere, so it gets the report. */
function detached(use: Use, name: string): Rewrite {
  const { census, module, node } = use
  const method = node.parent
  const isFixed = census.inventory
    .referencesWithin(node)
    .every(({ binding }) => !binding || !ts.isVariableDeclaration(binding) || binding.parent.flags & ts.NodeFlags.Const)
  if (!takesAnyExpression(method) || ts.isOptionalChain(method) || !isFixed) throw new Stays(DETACHED)
  const entry = entryFor(use)
  let input = "input"
  for (let count = 2; node.getText().includes(input); count++) input = `input${count}`
  const parameter = isJavaScript(module) ? input : `${input}: unknown`
  return (file) => [
    { start: node.getStart(), end: node.getStart(), text: `(${parameter}) => ${file.imported(entry, name)}(` },
    { start: node.end, end: method.end, text: `, ${input})` },
  ]
}

/** The files that declare the schemas, whose Zod release decides what the errors look like. */
export function homesOf({ census: { inventory }, origins, module }: Use): Array<Module> {
  const homes = (origins ?? []).map((origin) => {
    const entity = inventory.referencesWithin(origin)[0]?.entity
    return inventory.project.moduleOf(entity?.kind === "declaration" ? entity.node : origin)
  })
  return homes.length > 0 ? homes : [module]
}

/** Whether an arrow function or a conditional may stand in the place of `node` without parentheses. */
function takesAnyExpression(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node
  return (
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isExportAssignment(parent)
  )
}

function isRepeatable(written: ts.Node): boolean {
  const node = unwrap(written)
  if (ts.isElementAccessExpression(node)) return isRepeatable(node.expression) && isRepeatable(node.argumentExpression)
  if (ts.isPropertyAccessExpression(node)) return isRepeatable(node.expression)
  return ts.isIdentifier(node) || ts.isLiteralExpression(node) || node.kind === ts.SyntaxKind.ThisKeyword
}
