import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { isBare, linkRecipeOf, someNode } from "./ast.ts"
import { applyCheck, describeCheck } from "./checks.ts"
import { at, type Deriver, type Place, UnderivableError } from "./deriver.ts"
import { decoder, encoder } from "./run-effect.ts"

export function deriveObject<Z>(deriver: Deriver<Z>, ast: SchemaAST.Objects, place: Place): Z {
  const { dialect } = deriver
  const inputChecks = ast.encodingChecks ?? []
  // `Schema.toType` moves the checks on the input among the ordinary ones.
  const recipes = [...inputChecks, ...(ast.checks ?? [])].flatMap(describeCheck)
  const keys = recipes.find((recipe) => recipe.kind === "keys")
  if (keys) {
    const value = ast.indexSignatures[0]?.type ?? (ast.encodingChecks ? keys.value : SchemaAST.toType(keys.value))
    return dialect.record(deriver.value(keys.key, place), deriver.value(value, at(place, "*")), keys.partial)
  }

  const isStrict = recipes.some(({ kind }) => kind === "strict")
  const schema = isStrict
    ? dialect.object(shapeOf(deriver, ast, place), "strict")
    : deriveOpenObject(deriver, ast, place)
  const others = inputChecks.filter((check) => describeCheck(check)[0]?.kind !== "strict")
  return withInputChecks(deriver, schema, others, ast)
}

/** Runs checks on the input before `schema` sees it. */
export function withInputChecks<Z>(
  deriver: Deriver<Z>,
  schema: Z,
  checks: ReadonlyArray<SchemaAST.Check<unknown>>,
  ast: SchemaAST.AST,
): Z {
  if (checks.length === 0) return schema
  const { dialect } = deriver
  const isObject = (value: unknown): boolean => typeof value === "object" && value !== null
  const accepted = dialect.custom({
    kind: "custom",
    callback: ast._tag === "Objects" ? isObject : undefined,
    options: undefined,
  })
  const input = checks.reduce((checked, check) => applyCheck(deriver, checked, check, Schema.Unknown.ast), accepted)
  return dialect.link(
    { kind: "pipe" },
    () => input,
    () => schema,
  ) as Z
}

function deriveOpenObject<Z>(deriver: Deriver<Z>, ast: SchemaAST.Objects, place: Place): Z {
  const { dialect } = deriver
  const [index, ...moreIndexes] = ast.indexSignatures
  const hasFields = ast.propertySignatures.length > 0
  if (!index) {
    if (!hasFields) return dialect.widened("object", (value) => value !== null && value !== undefined)
    return dialect.object(shapeOf(deriver, ast, place), "strip")
  }
  if (moreIndexes.length > 0) throw new UnderivableError(place, "Zod has no object with several index signatures")

  const isCatchall = index.parameter.checks?.flatMap(describeCheck)[0]?.kind === "otherKeys"
  if (!hasFields && !isCatchall) return deriveRecord(deriver, index, place)
  const shape = shapeOf(deriver, ast, place)
  // `loose` holds the other keys as `Any`, which Effect's JSON codec lets through.
  const isLoose = isBare(index.type, "Unknown") || (isBare(index.type, "Any") && !(isCatchall && hasFields))
  // Zod 3's passthrough drops a key that holds `undefined`, and its catchall does not.
  if (dialect.major === 4 ? isLoose : linkRecipeOf(index.type)?.kind === "dropUndefined") {
    if (isCatchall || isBare(index.parameter, "String")) return dialect.object(shape, "loose")
  }
  const rest = deriver.value(index.type, at(place, "*"))
  if (isCatchall) return dialect.object(shape, rest)
  if (!isBare(index.parameter, "String")) {
    throw new UnderivableError(place, "Zod has no object whose other keys are picked by a key schema")
  }
  return heldToRest(deriver, dialect.object(shape, rest), rest, ast, place)
}

/** Effect holds the declared keys to the index signature too; Zod's catchall does not. */
function heldToRest<Z>({ dialect }: Deriver<Z>, schema: Z, rest: Z, ast: SchemaAST.Objects, place: Place): Z {
  const type = ast.indexSignatures[0]?.type as SchemaAST.AST
  const isImplied = (field: SchemaAST.AST): boolean =>
    field === type ||
    isBare(type, "Any") ||
    isBare(type, "Unknown") ||
    (isBare(type, field._tag) && !field.encoding && /^(String|Number|Boolean)$/.test(type._tag))
  const held = ast.propertySignatures.filter((field) => !isImplied(field.type))
  if (held.length === 0) return schema
  if (
    [type, ...held.map((field) => field.type)].some((node) =>
      someNode(node, ({ encoding }) => Boolean(encoding), false),
    )
  ) {
    throw new UnderivableError(place, "Zod cannot decode one key both as a field and by an index signature")
  }
  return dialect.filter(
    schema,
    (value) =>
      held.flatMap(({ name }) => {
        const record = value as Record<PropertyKey, unknown>
        const outcome = name in record ? dialect.parse(rest, record[name]) : { value }
        return "problems" in outcome
          ? outcome.problems.map(({ path, message }) => ({ path: [name, ...path], message }))
          : []
      }),
    false,
  )
}

function deriveRecord<Z>(deriver: Deriver<Z>, { parameter, type }: SchemaAST.IndexSignature, place: Place): Z {
  const { dialect } = deriver
  const value = deriver.value(type, at(place, "*"))
  const takesAnyKey = parameter._tag === "String" && !parameter.checks && !parameter.encoding
  if (takesAnyKey) return dialect.record(deriver.value(parameter, place), value, false)
  if (someNode(parameter, SchemaAST.isSymbol, false)) throw new UnderivableError(place, "symbol keys are not supported")
  // Effect drops the keys that do not fit, where Zod would reject them.
  const keys = Schema.Record(Schema.make<Schema.String>(parameter as SchemaAST.String), Schema.Unknown).ast
  const string = (): Z => dialect.scalar("string") as Z
  return dialect.convert(
    dialect.record(string(), dialect.scalar("unknown") as Z, false),
    decoder(keys),
    dialect.record(string(), value, false),
    encoder(keys),
  )
}

function shapeOf<Z>(deriver: Deriver<Z>, ast: SchemaAST.Objects, place: Place): Record<string, Z> {
  return Object.fromEntries(
    ast.propertySignatures.map(({ name, type }) => {
      if (typeof name === "symbol") throw new UnderivableError(at(place, name), "symbol keys are not supported")
      return [name, deriver.key(type, at(place, name))]
    }),
  )
}
