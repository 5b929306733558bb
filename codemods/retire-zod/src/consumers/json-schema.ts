// Calls that make a JSON Schema: Zod 4's `toJSONSchema`, and zod-to-json-schema.
import type { Release } from "@zod-to-effect/inventory"
import {
  type Edit,
  findInstalled,
  isAtLeast,
  memberAccess,
  propertyName,
  quoted,
  some,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { refuseHiddenReuse } from "../documents/reuse.ts"
import { refuseUnwrittenNames } from "../documents/names.ts"
import type { FileEditor } from "../file-editor.ts"
import { Stays } from "../step.ts"
import { methodCall, type Rewrite, type Use } from "./consumer.ts"
import { releaseOf, releaseOption } from "./release.ts"

const OPENAPI = "effect-schema-openapi"
const LIBRARY = "zod-to-json-schema"
const OPTION = {
  cause: "a JSON Schema is made with an option that needs Zod",
  remedy: "Drop the option, or change the finished document instead",
}
const HIDDEN_OPTIONS = { cause: "the options of a JSON Schema are not known", remedy: "Write them out in the call" }
const OLD_LIBRARY = { cause: `${LIBRARY} before 3.23 writes other documents`, remedy: "Upgrade it" }
const OLD_TARGET = { cause: "Zod before 4.1.5 writes other OpenAPI 3.0 schemas", remedy: "Upgrade Zod" }

/** Each option that carries over, with a test of its value where only some do. */
type Options = Readonly<Record<string, true | ((value: unknown, node: ts.Node) => boolean)>>

const ZOD_4: Options = {
  target: true,
  io: true,
  cycles: true,
  unrepresentable: (value) => value === "any" || value === "throw",
  reused: (value) => value === "inline",
  override: (_, callback) => readsOnlyDocument(callback),
}
const ZOD_3: Options = {
  ...Object.fromEntries(
    "name nameStrategy basePath definitionPath $refStrategy effectStrategy pipeStrategy removeAdditionalStrategy strictUnions markdownDescription"
      .split(" ")
      .map((key) => [key, true]),
  ),
  target: (value) => value === "jsonSchema7" || value === "jsonSchema2019-09" || value === "openApi3",
}

export function documenting(use: Use): Rewrite | undefined {
  const { census, node, kind } = use
  if (kind !== "schema") return undefined
  const method = methodCall(node)
  if (method?.name === "toJSONSchema") return likeZod4(use, method.node, releaseOf(use))
  const call = node.parent
  if (!ts.isCallExpression(call) || call.arguments[0] !== node) return testingForSchema(use)
  const entity = census.inventory.names.resolve(call.expression)
  const own = census.inventory.zod.nameOf(entity)
  if (own?.path.at(-1) === "toJSONSchema") return likeZod4(use, call, own.release)
  const name = entity?.kind === "external" && entity.specifier === LIBRARY ? entity.path.at(-1) : undefined
  return name === "zodToJsonSchema" || name === "default" ? likeZod3(use, call) : undefined
}

function likeZod4(use: Use, call: ts.CallExpression, release: Release): Rewrite {
  const options = readOptions(use, call, ZOD_4)
  if (
    !release.since("4.1.5") &&
    release.since("4.1") &&
    options.has("target") &&
    !String(options.get("target")).startsWith("draft")
  )
    throw new Stays(OLD_TARGET)
  refuseUnwrittenNames(use.census)
  return calling(use, call, "zodJsonSchema", releaseOption(release))
}

function likeZod3(use: Use, call: ts.CallExpression): Rewrite {
  const { inventory } = use.census
  const installed = findInstalled(inventory.project.packageOf(use.module.path).dir, LIBRARY)
  if (installed && !isAtLeast(installed.version, "3.23")) throw new Stays(OLD_LIBRARY)
  const isNamed = typeof inventory.constants.valueOf(call.arguments[1]) === "string"
  const options = isNamed ? new Map() : readOptions(use, call, ZOD_3)
  const release = releaseOf(use)
  if (release.major === 3 && options.get("$refStrategy") !== "none") refuseHiddenReuse(use)
  return calling(use, call, "zod3JsonSchema", release.major === 4 ? release.version : undefined)
}

function optionsIn({ node }: Use, call: ts.CallExpression): ts.Expression | undefined {
  return call.arguments[call.arguments[0] === node ? 1 : 0]
}

/** The constant value of each option, or undefined. Throws `Stays` for one that does not carry over. */
function readOptions(use: Use, call: ts.CallExpression, known: Options): Map<string, unknown> {
  const { constants } = use.census.inventory
  const read = (written: ts.Node): Array<[string, unknown]> => {
    const literal = constants.definitionOf(written)
    if (!ts.isObjectLiteralExpression(literal)) throw new Stays(HIDDEN_OPTIONS)
    return literal.properties.flatMap((property): Array<[string, unknown]> => {
      if (ts.isSpreadAssignment(property)) return read(property.expression)
      const key = propertyName(property.name) ?? property.name.getText()
      const given = ts.isPropertyAssignment(property) ? property.initializer : property.name
      const definition = ts.isMethodDeclaration(property) ? property : constants.definitionOf(given)
      const [value, test] = [constants.valueOf(given), Object.hasOwn(known, key) && known[key]]
      if (!test || (test !== true && !test(value, definition)))
        throw new Stays(OPTION, `its option \`${key}\` needs Zod`)
      return [[key, value]]
    })
  }
  if (ts.isOptionalChain(call))
    throw new Stays({ cause: "a JSON Schema is made of what may be missing", remedy: "Test for it first" })
  const options = optionsIn(use, call)
  return new Map(options && !constants.isUndefined(options) ? read(options) : [])
}

/** Whether an `override` leaves the Zod schema that it is handed alone. */
function readsOnlyDocument(callback: ts.Node): boolean {
  if (!ts.isFunctionLike(callback)) return false
  const isOffered = (name: string | undefined): boolean => name === "jsonSchema" || name === "path"
  const name = callback.parameters[0]?.name
  if (!name) return true
  if (!ts.isIdentifier(name))
    return name.elements.every(
      (one) => ts.isBindingElement(one) && !one.dotDotDotToken && isOffered((one.propertyName ?? one.name).getText()),
    )
  const isOtherUse = (node: ts.Node): boolean =>
    node !== name && ts.isIdentifier(node) && node.text === name.text && !isOffered(memberAccess(node.parent)?.name)
  return !some(callback, isOtherUse)
}

function calling(use: Use, call: ts.CallExpression, name: string, release: string | undefined): Rewrite {
  const { node } = use
  const options = optionsIn(use, call)
  return (file) => {
    const callee = file.imported(OPENAPI, name)
    const head =
      call.arguments[0] === node
        ? [{ start: call.getStart(), end: call.arguments.pos, text: `${callee}(` }]
        : [
            { start: node.getStart(), end: node.getStart(), text: `${callee}(` },
            { start: node.end, end: call.arguments.pos, text: options ? ", " : "" },
          ]
    return release === undefined ? head : [...head, ...withRelease(use, call, release, file)]
  }
}

function withRelease(use: Use, call: ts.CallExpression, release: string, file: FileEditor): Array<Edit> {
  const entry = `release: ${quoted(release, file.style)}`
  const insertion = (start: number, text: string): Edit => ({ start, end: start, text })
  const options = optionsIn(use, call)
  if (!options) return [insertion(call.end - 1, `${call.arguments.hasTrailingComma ? "" : ","} { ${entry} }`)]
  const literal = unwrap(options)
  const first = ts.isObjectLiteralExpression(literal) ? literal.properties[0] : undefined
  if (first)
    return [
      insertion(
        first.getStart(),
        `${entry},${/\r?\n[ \t]*$/.exec(first.getFullText().slice(0, first.getLeadingTriviaWidth()))?.[0] ?? " "}`,
      ),
    ]
  if (ts.isObjectLiteralExpression(literal) || use.census.inventory.constants.isUndefined(options))
    return [{ start: options.getStart(), end: options.end, text: `{ ${entry} }` }]
  const isName = typeof use.census.inventory.constants.valueOf(options) === "string"
  return [insertion(options.getStart(), `{ ${entry}, ${isName ? "name: " : "..."}`), insertion(options.end, " }")]
}

/** `value._def ? … : …`, with which code tells a Zod schema from a finished JSON Schema. */
function testingForSchema(use: Use): Rewrite | undefined {
  const { node } = use
  const test = node.parent
  const access = memberAccess(test)
  if (access?.object !== node || !isCondition(test)) return undefined
  const { major, isMini } = releaseOf(use)
  if (!(access.name === "_def" && !isMini) && !(access.name === "_zod" && major === 4)) return undefined
  return (file) => [
    { start: node.getStart(), end: node.getStart(), text: `${file.imported("effect", "Schema")}.isSchema(` },
    { start: node.end, end: test.end, text: ")" },
  ]
}

function isCondition(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken
  return ts.isConditionalExpression(parent) ? parent.condition === node : ts.isIfStatement(parent)
}
