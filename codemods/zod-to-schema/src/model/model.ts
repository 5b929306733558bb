// Where Zod 3, Zod 4 and zod/mini meet: the Effect code for a schema, and the facts that building on it needs.
import type { Release } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"
import { call, type Code, type Entry, isMember, sameCode, schema } from "./code.ts"

/** Decides which Zod methods apply. `shape` and `list` are containers of schemas, not schemas. */
export type Family =
  | "string"
  | "number"
  | "bigint"
  | "date"
  | "enum"
  | "array"
  | "tuple"
  | "object"
  | "sized"
  | "file"
  | "other"
  | "shape"
  | "list"

/** `passes` gives the value back; `checks` does so or fails; `runs` may give anything. */
export type Handling = "rejects" | "passes" | "checks" | "runs"

export interface Presence {
  readonly undefined: Handling
  readonly null: Handling
  /** Zod 4's own marks for a key that may be missing from the input, and from the output. */
  readonly optIn?: "optional" | "defaulted" | undefined
  readonly optOut?: boolean | undefined
  /** A transform or catch makes its result, which Zod 4.4.3 discards under `.optional()`. */
  readonly isComputed?: boolean | undefined
  /** For `undefined`, that shows at run time only. */
  readonly mayBeComputed?: boolean | undefined
  /** Its default is checked afterwards. */
  readonly mayRefuseDefault?: boolean | undefined
  /** What follows if its preprocess gives `undefined`. Before 4.4.3, an `.optional()` around it may excuse a failure. */
  readonly onceBlanked?: "passes" | "mayFail" | undefined
  /** One of its checks has a message, which Zod from 4.4 on also gives for a missing key. */
  readonly hasWordedCheck?: boolean | undefined
  /** The bridge derives it as something that Zod already treats as an optional key. */
  readonly derivesOptional?: boolean | undefined
  /**
   * What the Effect code, used as a field, does by itself with a missing key. `fills` never gives `undefined`, and
   * `varies` may leave the key out, so that later steps do not run.
   */
  readonly bare?: "fills" | "sets" | "varies" | undefined
}

/** What holds of a schema in any file. */
export interface Facts {
  readonly family: Family
  /** The family that it had before a refinement of Zod 3 hid its methods. */
  readonly refines?: Family | undefined
  readonly release: Release
  /** Absent where only run time tells. */
  readonly presence: Presence | undefined
  /** Its code is not known where it is used: a parameter, or a schema that is still being read. */
  readonly isOpaque?: boolean
  /** Gives the facts of a schema that was still being read, once it has been. */
  readonly settled?: (() => Facts | undefined) | undefined
  /** What its Effect node is, where the bridge would read a union of such nodes as something more specific. */
  readonly node?: "literal" | "literals" | "nullish" | "union" | undefined
  readonly values?: ReadonlyArray<unknown> | undefined
  readonly struct?: StructFacts | undefined
  /** The fields of each object that it takes as input. */
  readonly variants?: ReadonlyArray<StructFacts> | undefined
  /** The facts of an optional's inner schema, if it is spelled `Schema.optional` as a field. */
  readonly optionalOf?: Facts | undefined
  /** The schema that `.unwrap()` gives, where the Effect form holds it as the first member of a union. */
  readonly unwrapped?: { readonly facts: Facts; readonly wrapper: "optional" | "nullable" } | undefined
  /** The schema of an array's elements, where the Effect form shows it as `value`. */
  readonly element?: Facts | undefined
  /** The members of a list or of a union. */
  readonly members?: ReadonlyArray<Facts> | undefined
  /** It has a message for the wrong type. */
  readonly isWorded?: boolean | undefined
  /** That message, where it is a constant. */
  readonly wording?: string | undefined
  /** That message is not a constant, and the release also gives it to the checks that have none. */
  readonly lendsMessage?: boolean | undefined
  /** A step changes its value but not its type: one of Zod's own for text, or a callback. */
  readonly normalizes?: "text" | "freely" | undefined
  /** Its description: the text where that is constant. */
  readonly description?: string | true | undefined
  /** What its outermost annotations hold, which further ones must not merge into. */
  readonly annotated?:
    | { readonly isNamed: boolean; readonly isNested: boolean; readonly isOpenApi: boolean }
    | undefined
  readonly converts?: boolean | undefined
  /** Zod 3 only: the bounds that an array has, of which a second would replace the first. */
  readonly bounds?: ReadonlyArray<string> | undefined
  /** It rejects keys that it does not know. */
  readonly isClosed?: boolean | undefined
  /** A schema inside it does. */
  readonly holdsClosed?: boolean | undefined
  /** As a field it stands in a `Schema.mutableKey`, which hides its parts. */
  readonly isMutableKey?: boolean | undefined
  /** It is a transformation of another schema. */
  readonly isPipe?: boolean | undefined
  /** It stands for any number of a list's members. */
  readonly isSeveral?: boolean | undefined
  /** It is a Zod schema in a wrapper. */
  readonly isForeign?: boolean | undefined
  /** It is a class already, or a copy of one. */
  readonly isClass?: boolean | undefined
  /** A schema inside it is. */
  readonly holdsClass?: boolean | undefined
  /** It is a record that needs no key, which in Effect takes a `Date` for an empty one. */
  readonly isRecord?: boolean | undefined
  /** It may take a `Date`, `Map` or `Set`. */
  readonly takesBuiltIns?: boolean | undefined
}

export interface StructFacts {
  readonly fields: ReadonlyMap<string, Facts>
  /** It may have more fields than those listed. */
  readonly isOpen: boolean
  /** What holds of those, where they may be other than ordinary. */
  readonly others?: Facts | undefined
  /** `like` is one of the others, which only run time tells. */
  readonly otherKeys: "strip" | "strict" | "loose" | "catchall" | "like"
  readonly isRefined?: boolean
}

export interface Model extends Facts {
  /** The schema as a value. */
  readonly code: Code
  /** The schema as a struct's field, where that is not derived from `code`. */
  readonly field?: Code | undefined
  /** Code for its `.fields`, and for the schema of its other keys. Absent where the Effect form has none. */
  readonly parts?: ObjectParts | undefined
  /** The arguments of `Schema.Class`, if a class can express it. */
  readonly asClass?: { readonly struct: Code; readonly annotations: ReadonlyArray<Entry> } | undefined
  /** The schema that `.unwrap()` or `.element` gives, where it is written in the same expression. */
  readonly inner?: Model | undefined
  /** The same, where the Effect form has its wrappers in another order. */
  readonly innerAsWritten?: Model | undefined
  /** The `.openapi()` object that it was made from by `.extend()` alone. */
  readonly extended?: Code | undefined
  readonly wrapper?: "optional" | "nullable" | "default" | "array" | undefined
  readonly items?: ReadonlyArray<Item> | undefined
  /** The message of its type, which Zod 4.5 also gives to its checks. */
  readonly message?: Message | undefined
  /** Its code is a `Schema.suspend`, which takes no checks and has no fields. */
  readonly isSuspended?: boolean | undefined
  /** The callback of a bare `z.transform()`. */
  readonly callback?: ts.Expression | undefined
}

export interface Message {
  readonly code: Code
  /** It is a function, or may be one. */
  readonly isFunction: boolean
  readonly constant?: unknown
}

/** An element of a list, or a spread of several. */
export interface Item {
  readonly model: Model
  readonly isSpread: boolean
  readonly node?: ts.Node | undefined
}

export type FieldPart =
  | {
      readonly kind: "field"
      readonly name: string | undefined
      readonly key: Code
      readonly model: Model
      readonly node?: ts.Node | undefined
    }
  | {
      readonly kind: "spread"
      readonly code: Code
      /** Shorter code that has the same fields, among others. */
      readonly origin?: Code | undefined
      readonly fields: ReadonlyMap<string, Facts>
      readonly isOpen: boolean
      readonly others?: Facts | undefined
      readonly node?: ts.Node | undefined
    }

export interface ObjectParts {
  readonly fields: ReadonlyArray<FieldPart>
  readonly otherKeys: StructFacts["otherKeys"]
  /** For `like`, the object that it takes after. */
  readonly rest?: Code | undefined
  /** The argument of `withMessage`, or `null` if it has one that is written elsewhere. */
  readonly message?: Code | null | undefined
  readonly isMessageFunction?: boolean | undefined
  readonly unknownKeyMessage?: Code | undefined
  readonly isBroken?: boolean | undefined
}

/** What a schema has because one of its parts has it. */
export function fromParts(parts: Iterable<Facts | undefined>): Pick<Facts, "converts" | "holdsClosed" | "holdsClass"> {
  const all = [...parts]
  return {
    converts: all.some((part) => part?.converts),
    holdsClosed: all.some((part) => part?.holdsClosed || part?.isClosed),
    holdsClass: all.some((part) => part?.holdsClass || part?.isClass),
  }
}

/** Drops the code, which is only valid in its own file. */
export function factsOf(model: Facts): Facts {
  const {
    code: _,
    field: _field,
    parts: _parts,
    asClass: _class,
    inner: _inner,
    innerAsWritten: _written,
    extended: _extended,
    wrapper: _wrapper,
    items: _items,
    message: _message,
    isSuspended: _suspended,
    callback: _callback,
    ...facts
  } = model as Model
  return "code" in model ? { ...facts, unwrapped: unwrappedOf(model as Model) } : facts
}

/** Its facts for code that gets only its value, such as a factory. A class's copy has no `fields`. */
export function factsOfValue(model: Model): Facts {
  const isCopy = model.isClass && typeof model.code === "object" && model.code.kind === "call"
  return { ...factsOf(model), ...(isCopy && { struct: undefined }) }
}

function unwrappedOf({ code, field, inner, innerAsWritten, wrapper, unwrapped }: Model): Facts["unwrapped"] {
  if (innerAsWritten) return undefined
  if (inner && (wrapper === "optional" || wrapper === "nullable")) {
    const isPlain = sameCode(code, call(schema(wrapper === "optional" ? "UndefinedOr" : "NullOr"), inner.code))
    return isPlain ? { facts: factsOf(inner), wrapper } : undefined
  }
  // Only a name for the schema, or an annotated copy, is sure to have its members.
  const written = field ?? code
  if (typeof written === "string" || written.kind === "cast") return undefined
  const keepsMembers =
    written.kind !== "call" || ["annotate", "annotateKey", "required"].some((name) => isMember(written.callee, name))
  return keepsMembers ? unwrapped : undefined
}
