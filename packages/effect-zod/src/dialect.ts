import type { CheckRecipe, ForeignRecipe, LinkRecipe, NodeRecipe, TypeMessage } from "./recipe.ts"

export interface Problem {
  readonly path: ReadonlyArray<PropertyKey>
  /** Absent where Zod should use its own wording. */
  readonly message: string | undefined
}

export type Outcome = { readonly value: unknown } | { readonly problems: ReadonlyArray<Problem> }
export type Conversion = (value: unknown) => Outcome | Promise<Outcome>

export type Scalar =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "date"
  | "file"
  | "json"
  | "null"
  | "undefined"
  | "void"
  | "never"
  | "unknown"
  | "any"

export type Check =
  | CheckRecipe
  | { readonly kind: "finite" | "safeInteger" }
  | { readonly kind: "pattern"; readonly pattern: RegExp; readonly format?: "uuid" }
  | { readonly kind: "startsWith" | "endsWith" | "includes"; readonly text: string }

export interface CheckOptions {
  readonly error: TypeMessage | undefined
  readonly abort: boolean
}

export interface Metadata {
  readonly id?: string | undefined
  readonly entries: Readonly<Record<string, unknown>>
  readonly openapi?: object | undefined
}

export interface Foreign extends Omit<ForeignRecipe, "kind" | "schema"> {
  /** False only where a missing key surely fails. */
  readonly mayBeMissing: boolean
}

/** What the interpreter needs from one major of Zod. A method that gives `undefined` has no native form to offer. */
export interface Dialect<Z> {
  readonly major: 3 | 4
  scalar(name: Scalar): Z | undefined
  /** `base`, which also passes on unchanged the values that `admits` picks. */
  widened(base: "number" | "object", admits: (value: unknown) => boolean): Z
  literal(values: ReadonlyArray<unknown>): Z
  enum(values: ReadonlyArray<string> | Readonly<Record<string, string | number>>): Z
  array(element: Z, nonEmpty: boolean): Z
  tuple(elements: Array<Z>, rest: Z | undefined): Z
  object(shape: Record<string, Z>, otherKeys: "strip" | "strict" | "loose" | Z): Z
  record(key: Z, value: Z, partial: boolean): Z
  map(key: Z, value: Z): Z
  set(value: Z): Z
  union(members: Array<Z>): Z
  discriminatedUnion(key: string, members: Array<Z>): Z | undefined
  exclusiveUnion(members: Array<Z>): Z | undefined
  intersection(left: Z, right: Z): Z
  lazy(get: () => Z): Z
  optional(inner: Z): Z
  /** Lets the key be missing, but not `undefined`, where the release can tell the two apart. */
  optionalKey(inner: Z): Z
  /** Takes `undefined`, but not a missing key, where the release can tell the two apart. */
  requiredKey(optional: Z): Z
  nullable(inner: Z): Z
  custom(recipe: Extract<NodeRecipe, { kind: "custom" | "instanceOf" }>): Z
  check(schema: Z, check: Check, options: CheckOptions): Z | undefined
  filter(schema: Z, run: (value: unknown) => ReadonlyArray<Problem>, abort: boolean): Z
  link(recipe: LinkRecipe, from: () => Z, to: () => Z): Z | undefined
  convert(from: Z, decode: Conversion, to?: Z, encode?: Conversion): Z
  withError(schema: Z, error: TypeMessage): Z
  withUnexpectedKeyError(schema: Z, message: string): Z
  withMetadata(schema: Z, metadata: Metadata): Z
  readonly parse: (schema: Z, value: unknown) => Outcome
  /** From Zod 4.1 on. */
  readonly encode?: ((schema: Z, value: unknown) => Outcome) | undefined
}

/** Calls `.openapi()`, which a library adds to Zod's prototype when it is imported. */
export function callOpenApi<Z>(schema: Z, { id, openapi }: Metadata): Z {
  const extended = schema as { openapi?: (...args: Array<unknown>) => Z }
  if (!extended.openapi) {
    throw new Error('it has an `openapi` annotation, but Zod has no `.openapi()`. Import "@hono/zod-openapi" first')
  }
  return id === undefined ? extended.openapi(openapi) : extended.openapi(id, openapi)
}

export function settle<A, B>(value: A | Promise<A>, finish: (value: A) => B): B | Promise<B> {
  return value instanceof Promise ? value.then(finish) : finish(value)
}
