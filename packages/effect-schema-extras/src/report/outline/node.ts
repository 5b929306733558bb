// A schema in Zod's terms: what the report knows of it. Only this folder reads Effect's syntax tree.
import type * as SchemaAST from "effect/SchemaAST"
import type { BoundRecipe, Callback, CheckRecipe, ForeignRecipe, TypeMessage } from "../../recipe.ts"

export interface Node {
  readonly shape: Shape
  /** What is checked or changed once the value has the shape. */
  readonly steps: ReadonlyArray<Step>
  readonly wording?: TypeMessage | undefined
}

export type Scalar =
  | ("string" | "number" | "boolean" | "bigint" | "symbol" | "date" | "file")
  | ("null" | "undefined" | "void" | "never" | "nan" | "unknown")

export interface Field {
  readonly name: PropertyKey
  readonly node: Node
  /** Asked late, since it may depend on a recursive schema. */
  readonly missing: () => Missing
  readonly missingMessage: string | undefined
}

export interface Missing {
  /** `runs` decodes `undefined`, and `tries` also ignores a failure of that. */
  readonly action: "fails" | "omits" | "runs" | "tries"
  readonly keepsUndefined?: boolean | undefined
  /** Takes the place of the field's own. */
  readonly node?: Node
}

/** How a key that is there is treated, in the same terms. */
export const PRESENT: Missing = { action: "runs", keepsUndefined: true }

export type Shape =
  | {
      readonly kind: "scalar"
      readonly type: Scalar
      readonly coerce?: (input: unknown) => unknown
      /** The numbers that a hand-written schema takes beyond Zod's. */
      readonly takes?: "infinity" | "nan" | undefined
    }
  | { readonly kind: "values"; readonly values: ReadonlyArray<unknown>; readonly as: "literal" | "enum" | "nativeEnum" }
  | { readonly kind: "template"; readonly parts: ReadonlyArray<unknown>; readonly passes: Test }
  | { readonly kind: "array" | "set"; readonly item: Node }
  | {
      readonly kind: "tuple"
      readonly items: ReadonlyArray<Node>
      readonly needed: number
      readonly rest: Node | undefined
    }
  | {
      readonly kind: "object"
      readonly fields: ReadonlyArray<Field>
      readonly others: "strip" | "strict" | "loose" | Node
      readonly othersMessage?: string | undefined
    }
  | { readonly kind: "record"; readonly key: Node; readonly value: Node; readonly keys: "all" | "some" | "fitting" }
  | { readonly kind: "map"; readonly key: Node; readonly value: Node }
  | { readonly kind: "union" | "xor"; readonly members: ReadonlyArray<Node> }
  | { readonly kind: "tagged"; readonly key: string; readonly members: ReadonlyArray<Node> }
  | { readonly kind: "intersection"; readonly left: Node; readonly right: Node }
  | { readonly kind: "lazy"; readonly target: () => Node }
  | { readonly kind: "same" | "nullable" | "defined"; readonly inner: Node }
  | { readonly kind: "optional"; readonly inner: Node; readonly asksInner?: boolean }
  | { readonly kind: "default" | "inputDefault" | "fallback"; readonly inner: Node; readonly value: () => unknown }
  | { readonly kind: "pipe"; readonly from: Node; readonly to: Node }
  | { readonly kind: "transform"; readonly from: Node; readonly callback: Callback }
  | { readonly kind: "preprocess"; readonly callback: Callback; readonly to: Node }
  | { readonly kind: "codec"; readonly from: Node; readonly callback: Callback; readonly to: Node }
  | { readonly kind: "stringbool"; readonly words: ReadonlyArray<string>; readonly read: (text: unknown) => unknown }
  | { readonly kind: "custom"; readonly callback: Callback; readonly options: unknown }
  | { readonly kind: "instanceOf"; readonly constructor: abstract new () => unknown; readonly options: unknown }
  /** A Zod schema under `fromZod`, which gives its own issues. */
  | ({ readonly kind: "wrapped" } & Pick<ForeignRecipe, "parse" | "valuesOf">)
  /** What only Effect can decode. Its encoded side, if it has one, explains a failure first. */
  | { readonly kind: "effect"; readonly ast: SchemaAST.AST; readonly from?: Node }

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { readonly kind: Kind }

export type Test = (value: unknown) => boolean

/** An issue that Effect found, which has no counterpart in Zod but a custom one. */
export interface Problem {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string | undefined
}

export type Check =
  | BoundRecipe
  | Extract<CheckRecipe, { kind: "refine" | "superRefine" | "check" }>
  | { readonly kind: "change"; readonly apply: (value: unknown) => unknown }
  | {
      readonly kind: "url"
      readonly isWeb: boolean
      readonly options: UrlRules
      readonly read: (text: unknown) => unknown
    }
  | { readonly kind: "filter"; readonly run: (value: unknown) => ReadonlyArray<Problem> }
  | (Tested & { readonly passes: Test })

/** Checks whose verdict is Effect's. */
export type Tested =
  | Extract<CheckRecipe, { kind: "format" | "numberFormat" | "multipleOf" | "mime" }>
  | { readonly kind: "finite" | "integer" | "safeInteger" }
  | { readonly kind: "pattern"; readonly pattern: string }
  | { readonly kind: "startsWith" | "endsWith" | "includes"; readonly text: string }

export interface UrlRules {
  readonly protocol?: RegExp
  readonly hostname?: RegExp
  readonly normalize?: boolean
}

export type Step = Check & { readonly wording?: TypeMessage | undefined; readonly aborts?: boolean }

export function bare(shape: Shape): Node {
  return { shape, steps: [] }
}
