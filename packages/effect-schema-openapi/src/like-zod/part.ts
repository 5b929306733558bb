// A schema in the terms that Zod's generators tell apart. Readers make parts, and writers document them.

export type Scalar =
  | "string"
  | "number"
  | "boolean"
  | "bigint"
  | "symbol"
  | "date"
  | "file"
  | "null"
  | "undefined"
  | "void"
  | "never"
  | "unknown"
  | "any"
  | "nan"
  | "custom"
  | "transform"
  | "function"

export type Body =
  | { readonly type: Scalar }
  | { readonly type: "literal" | "enum" | "nativeEnum"; readonly values: ReadonlyArray<unknown> }
  | { readonly type: "template"; readonly pattern: string }
  | { readonly type: "array" | "set"; readonly item: Part }
  | { readonly type: "tuple"; readonly items: ReadonlyArray<Part>; readonly rest: Part | undefined }
  | {
      readonly type: "object"
      readonly fields: () => ReadonlyArray<readonly [string, Part]>
      readonly otherKeys: "strip" | "strict" | "loose" | Part
    }
  | {
      readonly type: "record" | "map"
      readonly key: Part
      readonly value: Part
      readonly isPartial?: boolean
      readonly isLoose?: boolean
    }
  | {
      readonly type: "union" | "taggedUnion" | "exclusiveUnion" | "intersection"
      readonly members: ReadonlyArray<Part>
    }
  // `effect` is a wrapper that says nothing of its own, such as a refinement in Zod 3.
  | { readonly type: "optional" | "nullable" | "nonoptional" | "readonly" | "effect" | "brand"; readonly inner: Part }
  | { readonly type: "default" | "prefault" | "catch"; readonly inner: Part; readonly value: () => unknown }
  | { readonly type: "pipe" | "codec"; readonly from: Part; readonly to: Part }
  | { readonly type: "lazy"; readonly target: () => Part }

export interface Format {
  readonly kind: "format"
  /** Zod's name for it, or for the function that makes it. */
  readonly name: string
  /** Where it does not follow from the name. */
  readonly pattern?: RegExp | undefined
  readonly options?: Readonly<Record<string, unknown>> | undefined
  /** Written as `z.base64()`, and not as a check of a string. */
  readonly isSchema?: boolean
  /** What it starts with, ends with or includes; the algorithm of a hash. */
  readonly text?: string | undefined
}

export type Constraint =
  | Format
  | { readonly kind: "min" | "max" | "exact"; readonly limit: unknown; readonly isExclusive?: boolean | undefined }
  | { readonly kind: "multipleOf"; readonly divisor: unknown }
  | { readonly kind: "range"; readonly name: string }
  | { readonly kind: "mime"; readonly types: ReadonlyArray<string> }
  | { readonly kind: "other" }

export type Metadata = Readonly<Record<string, unknown>>

/** One object stands for one schema: generators refer to a schema that they meet again. */
export type Part = Body & {
  readonly constraints?: ReadonlyArray<Constraint> | undefined
  /** With what it inherits. */
  readonly metadata?: Metadata | undefined
  /** The schema that this one is a described or checked copy of. */
  readonly parent?: Part | undefined
  /** Zod 3's test of whether a key may be missing. */
  readonly takesUndefined?: (() => boolean) | undefined
}

export function describedCopy(part: Part, metadata: Metadata): Part {
  const { id: _, ...inherited } = part.metadata ?? {}
  return { ...part, metadata: { ...inherited, ...metadata }, parent: part }
}

export function once<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined
  return () => (made ??= { value: make() }).value
}
