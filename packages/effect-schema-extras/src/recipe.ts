import type { SchemaAST } from "effect"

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
  | { readonly kind: "mime"; readonly types: ReadonlyArray<string> }
  | { readonly kind: "keys"; readonly key: SchemaAST.AST; readonly value: SchemaAST.AST; readonly partial: boolean }
  | {
      readonly kind: "integer" | "nan" | "notNaN" | "frozen" | "defined" | "strict" | "otherKeys" | "notBuiltIn" | "tag"
    }

export type LinkRecipe =
  | { readonly kind: "coerce"; readonly type: "string" | "number" | "boolean" | "bigint" | "date" }
  | { readonly kind: "normalize"; readonly name: string; readonly args: Array<unknown> }
  | { readonly kind: "url" | "httpUrl"; readonly options: object }
  | { readonly kind: "stringbool"; readonly options: object; readonly words: ReadonlyArray<string> }
  | { readonly kind: "default" | "inputDefault" | "fallback"; readonly value: unknown }
  | { readonly kind: "transform" | "preprocess"; readonly callback: Callback }
  | { readonly kind: "codec"; readonly decode: Callback; readonly encode: Callback }
  | { readonly kind: "pipe" | "missingAsUndefined" | "optionalOrDefault" | "emptyObject" | "dropUndefined" | "gate" }

export type NodeRecipe =
  | { readonly kind: "custom"; readonly callback: Callback | undefined; readonly options: unknown }
  | { readonly kind: "instanceOf"; readonly constructor: unknown; readonly options: unknown }
  | { readonly kind: "literal"; readonly values: ReadonlyArray<unknown> }
  | { readonly kind: "intersection" | "message" | "void" }
