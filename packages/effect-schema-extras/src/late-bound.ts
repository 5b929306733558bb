// For a schema that only run time gives, such as a function's parameter: the forms that the codemod otherwise picks.
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { enclose, filter, optionalKey, rebuild, withInputCheck } from "./ast.ts"
import {
  isDeferred,
  isOptional,
  marksOf,
  mayTakeUndefined,
  outerLink,
  type ReleaseOptions,
  releaseOf,
  type Since,
} from "./marks.ts"
import { decodeMissing, defined, type missingAsUndefined, type OnMissing, optionalOrDefault } from "./missing-keys.ts"
import { type LinkRecipe, type Marks, recipeIn } from "./recipe.ts"

type Fields = Readonly<Record<string, Schema.Constraint>>
type Optionality<T> = unknown extends T ? "required" : undefined extends T ? "optional" : "required"

export type asField<S extends Schema.Constraint> = missingAsUndefined<S, Optionality<S["Type"]>>
export type asOptional<S extends Schema.Constraint> = optionalOrDefault<S>

/** Any schema as a struct's field, which treats a missing key as Zod's objects do. */
export function asField<S extends Schema.Constraint>(self: S, options?: ReleaseOptions): asField<S> {
  const { ast } = self
  const since = releaseOf(options)
  if (isField(ast) || !mayTakeUndefined(ast)) return self as never
  if (
    isOptional(ast) &&
    !ast.encoding &&
    !ast.checks &&
    !isDeferred(ast) &&
    !marksOf(ast, since).optIn?.startsWith("d")
  )
    return Schema.optionalKey(self as Schema.Constraint) as never
  const rule = (): OnMissing => onMissing(marksOf(ast, since), since)
  if (!isDeferred(ast) && rule().isRequired) return self as never
  return decodeMissing({ kind: "missingAsUndefined", followsZod: true }, enclose(ast), rule)
}

/** `asField` of each schema in a record. */
export function asFields<const F extends Fields>(
  schemas: F,
  options?: ReleaseOptions,
): { readonly [K in keyof F]: asField<F[K]> } {
  return mapValues(schemas, (schema) => asField(schema, options))
}

/** Zod's `.optional()` of any schema. It is a field as it is. */
export function asOptional<S extends Schema.Constraint>(self: S, options?: ReleaseOptions): asOptional<S> {
  const { ast } = self
  const since = releaseOf(options)
  if (!mayTakeUndefined(ast)) return Schema.optional(self as Schema.Constraint) as never
  const runsInner = (): boolean => {
    const { optIn, isComputed } = marksOf(ast, since)
    if (!since("4") || !optIn) return false
    return since("4.5") ? optIn === "defaulted" : !(since("4.4.3") && isComputed)
  }
  const skipping = Schema.make<Schema.Top>(enclose(Schema.Undefined.ast, ast))
  if (isDeferred(ast) && since("4"))
    return optionalOrDefault(Schema.suspend(() => (runsInner() ? (self as Schema.Constraint) : skipping))) as never
  return runsInner() ? optionalOrDefault(self) : Schema.make(optionalKey(skipping.ast))
}

/** `asOptional` of each schema in a record. */
export function asOptionalFields<const F extends Fields>(
  schemas: F,
  options?: ReleaseOptions,
): { readonly [K in keyof F]: asOptional<F[K]> } {
  return mapValues(schemas, (schema) => asOptional(schema, options))
}

/** Zod 4's `.required()` of each schema in a record. */
export function asRequiredFields<const F extends Fields>(
  schemas: F,
  options?: ReleaseOptions,
): { readonly [K in keyof F]: defined<F[K]> } {
  return mapValues(schemas, (schema) => asField(defined(schema), options))
}

/** For a union of any objects: an input without the tag passes only where it would in Zod's discriminated union. */
export function byTag(
  key: string,
  options?: ReleaseOptions,
): <S extends Schema.Top & { readonly ast: SchemaAST.Union }>(self: S) => S["Rebuild"] {
  return (self) => {
    let isNeeded: boolean | undefined
    const test = (input: Record<string, unknown> | null | undefined): boolean =>
      input?.[key] !== undefined || !(isNeeded ??= takersOfNoTag(self.ast, key, releaseOf(options)) !== 1)
    return rebuild(self, withInputCheck(self.ast, filter({ kind: "tag" }, `a value for ${key}`, test)))
  }
}

/** How many of the objects that `ast` may be are picked by a missing tag. */
function takersOfNoTag(ast: SchemaAST.AST, key: string, since: Since): number {
  const count = (parts: ReadonlyArray<SchemaAST.AST>): number =>
    parts.reduce((sum, part) => sum + takersOfNoTag(part, key, since), 0)
  const link = outerLink(ast)
  const recipe = recipeIn<LinkRecipe>(link?.transformation)
  if (recipe?.kind === "foreign") return Number(recipe.valuesOf(key).includes(undefined))
  if (link) return count([link.to])
  if (ast._tag === "Suspend") return count([ast.thunk()])
  if (ast._tag === "Union") return count(ast.types)
  if (ast._tag === "Declaration") return count(ast.typeParameters)
  const tag = ast._tag === "Objects" ? ast.propertySignatures.find(({ name }) => name === key)?.type : undefined
  if (!tag || !mayTakeUndefined(tag)) return 0
  const { optIn, optOut } = marksOf(tag, since)
  return Number(optIn !== "defaulted" || optOut || since("4.5"))
}

/** Whether it already decides by itself what becomes of a missing key. */
function isField(ast: SchemaAST.AST): boolean {
  const link = outerLink(ast)
  const recipe = recipeIn<LinkRecipe>(link?.transformation)
  if (recipe?.kind === "default") return recipe.value !== undefined && typeof recipe.value !== "function"
  if (recipe) return /^(foreign|missingAsUndefined|optionalOrDefault)$/.test(recipe.kind) && !ast.checks
  return link ? link.to.context?.isOptional === true : SchemaAST.isOptional(ast) && !ast.checks
}

function onMissing({ optIn, optOut }: Marks, since: Since): OnMissing {
  const tries = { onFailure: "omit" } as const
  if (!since("4")) return {}
  if (!since("4.0.6")) return optIn && optOut ? tries : { keepUndefined: true }
  if (!since("4.4")) return optOut && since("4.3") ? tries : {}
  if (!optIn) return { isRequired: true }
  if (optOut) return optIn === "optional" && since("4.5") ? { isSkipped: true } : tries
  return { keepUndefined: optIn === "defaulted" && since("4.6.2") }
}

function mapValues(schemas: Fields, change: (schema: Schema.Constraint) => unknown): never {
  return Object.fromEntries(Object.entries(schemas).map(([key, schema]) => [key, change(schema)])) as never
}
