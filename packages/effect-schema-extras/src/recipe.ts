import type * as SchemaAST from "effect/SchemaAST"

/**
 * Each helper of this package describes itself with a recipe: plain data under this key, in the annotations of its
 * check or node, or on its transformation. `effect-zod` reads recipes to build Zod's own counterpart.
 */
export const RECIPE = "effect-schema-extras/recipe"

/** A function written by the user, with a signature that only its helper knows. */
export type Callback = (...args: Array<never>) => unknown

/** What to say when a value has the wrong type. */
export type TypeMessage =
  | string
  | Callback
  | { readonly required?: string | undefined; readonly invalid?: string | undefined }

export type Limit = number | bigint | Date

export interface BoundRecipe {
  readonly kind: "bound"
  readonly measure: "value" | "length" | "codePoints" | "size"
  readonly side: "min" | "max" | "exact"
  readonly limit: Limit
  readonly exclusive?: boolean
}

export type CheckRecipe =
  | BoundRecipe
  | { readonly kind: "format"; readonly format: string; readonly options?: object; readonly args?: Array<unknown> }
  | { readonly kind: "numberFormat"; readonly format: string }
  | { readonly kind: "multipleOf"; readonly divisor: number | bigint }
  | { readonly kind: "refine" | "superRefine" | "check"; readonly callback: Callback; readonly options?: unknown }
  | { readonly kind: "template"; readonly parts: ReadonlyArray<unknown> }
  /** Tells Effect's derivations about a step such as `trim`. It never fails while decoding, so Zod needs no counterpart. */
  | { readonly kind: "result" }
  | { readonly kind: "mime"; readonly types: ReadonlyArray<string> }
  | { readonly kind: "keys"; readonly key: SchemaAST.AST; readonly value: SchemaAST.AST; readonly partial: boolean }
  | {
      readonly kind: "integer" | "nan" | "notNaN" | "frozen" | "defined" | "strict" | "otherKeys" | "notBuiltIn" | "tag"
    }

/** Zod 4's marks for a key that may be missing from the input, and from the output. */
export interface Marks {
  readonly optIn: "optional" | "defaulted" | undefined
  readonly optOut: boolean
}

/** What Zod made of an input. */
export interface Verdict {
  /** Zod's own, as its error would list them, with paths that start at the input. Empty for a success. */
  readonly issues: ReadonlyArray<{ readonly message: string; readonly path: ReadonlyArray<PropertyKey> }>
  /** An issue keeps the checks around it from running. */
  readonly isAborted: boolean
  /** Absent for a key that stays out. */
  readonly value?: unknown
}

/** A Zod schema under effect-zod's `fromZod`, with all that others need of it, so that they import no Zod. */
export interface ForeignRecipe {
  readonly kind: "foreign"
  readonly schema: object
  /** A promise only if the schema has to wait. */
  readonly parse: (input: unknown) => Verdict | Promise<Verdict>
  /** What Zod's objects do about a missing key that has this schema. */
  readonly parseMissing: () => Verdict | Promise<Verdict>
  /** It forces lazy schemas, as does `valuesOf`. Zod 3 has no marks. */
  marks(): Marks
  /** The values under `key` by which a discriminated union picks it. */
  valuesOf(key: string): ReadonlyArray<unknown>
  /** Takes the options of `z.toJSONSchema`. Under Zod 3 it is absent, unless the user gave one. */
  readonly toJsonSchema: ((options: { readonly io?: "input" | "output" }) => object) | undefined
}

/** What becomes of a missing key, where it is not just decoded as `undefined`. */
export interface MissingRule {
  readonly isRequired?: boolean
  readonly isSkipped?: boolean
  readonly onFailure?: "report" | "omit"
  readonly keepUndefined?: boolean
}

export type LinkRecipe =
  | ForeignRecipe
  | { readonly kind: "coerce"; readonly type: "string" | "number" | "boolean" | "bigint" | "date" }
  | { readonly kind: "normalize"; readonly name: string; readonly args: Array<unknown> }
  | { readonly kind: "url" | "httpUrl"; readonly options: object }
  | { readonly kind: "stringbool"; readonly options: object; readonly words: ReadonlyArray<string> }
  | { readonly kind: "default" | "inputDefault" | "fallback"; readonly value: unknown }
  | { readonly kind: "transform" | "preprocess"; readonly callback: Callback }
  | { readonly kind: "codec"; readonly decode: Callback; readonly encode: Callback }
  /** `followsZod`: a missing key is treated as Zod's objects treat it, which may be to refuse it. */
  | { readonly kind: "missingAsUndefined"; readonly followsZod?: true; readonly rule?: () => MissingRule }
  | { readonly kind: "pipe" | "optionalOrDefault" | "emptyObject" | "dropUndefined" | "gate" }

export type NodeRecipe =
  | { readonly kind: "custom"; readonly callback: Callback | undefined; readonly options: unknown }
  | { readonly kind: "instanceOf"; readonly constructor: unknown; readonly options: unknown }
  | { readonly kind: "literal"; readonly values: ReadonlyArray<unknown> }
  | { readonly kind: "intersection" | "message" | "void" }

export function recipeIn<R extends CheckRecipe | LinkRecipe | NodeRecipe>(holder: object | undefined): R | undefined {
  return (holder as { readonly [RECIPE]?: R } | undefined)?.[RECIPE]
}

/** A link that only adds messages. */
export function isGate({ transformation }: SchemaAST.Link): boolean {
  return recipeIn(transformation)?.kind === "gate"
}
