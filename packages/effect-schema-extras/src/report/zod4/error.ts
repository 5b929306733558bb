import type { ErrorTree, SafeParseFailure, SafeParseSuccess, Simplify, Untyped } from "../form-types.ts"
import { flattened, type Leaf, type Mapper, nested, toJsonText, tree } from "../forms.ts"
import type { DecodeIssue } from "./issues.ts"

export type FlattenedError<T, U = string> = {
  formErrors: Array<U>
  fieldErrors: { -readonly [K in keyof T]?: Array<U> }
}

export type FormattedError<T, U = string> = { _errors: Array<U> } & Simplify<
  T extends readonly [unknown, ...Array<unknown>]
    ? { -readonly [K in keyof T]?: FormattedError<T[K], U> }
    : T extends ReadonlyArray<infer Item>
      ? { [index: number]: FormattedError<Item, U> }
      : T extends object
        ? { -readonly [K in keyof T]?: FormattedError<T[K], U> }
        : Untyped
>

export type SafeParseError<T> = SafeParseFailure<DecodeError<T>>
export type SafeParseResult<T> = SafeParseSuccess<T> | SafeParseError<T>

/** What the errors of `zod/mini` and `zod/v4/core` have too. */
export interface CoreError<T = unknown> extends Error {
  /** Exists only as a type. */
  type: T
  issues: Array<DecodeIssue>
  _zod: { output: T; def: Array<DecodeIssue> }
}

/** Which keys above a nested issue, such as that of a union's member, a form keeps in its path. */
export type Nesting = "all" | "holder" | "none"

interface Internals {
  readonly def: Array<DecodeIssue>
  /** What Zod 4's `instanceof` reads. */
  readonly traits: ReadonlySet<string>
  readonly nesting: Nesting
}

export class DecodeError<T = unknown> extends Error implements CoreError<T> {
  declare type: T
  declare issues: Array<DecodeIssue>
  declare _zod: { output: T; def: Array<DecodeIssue> }

  static {
    // A stack trace takes its heading from the prototype, and loggers print the constructor's name.
    for (const holder of [this, this.prototype])
      Object.defineProperty(holder, "name", { value: "ZodError", writable: true, configurable: true })
  }

  /** Also true of Zod 4's own errors, which a library may still throw. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== DecodeError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return (value as { _zod?: Partial<Internals> } | null | undefined)?._zod?.traits?.has("$ZodError") === true
  }

  constructor(issues: Array<DecodeIssue>) {
    const message = toJsonText(issues, 2)
    super(message)
    // It comes back below as an enumerable property.
    Reflect.deleteProperty(this, "message")
    const internals: Internals = { def: issues, traits: new Set(["ZodError", "$ZodError"]), nesting: "all" }
    // JSON and spreads see `name` and `message`, in this order, and nothing else.
    Object.defineProperties(this, { _zod: { value: internals }, issues: { value: issues, writable: true } })
    Object.assign(this, { name: "ZodError", message })
  }

  get isEmpty(): boolean {
    return this.issues.length === 0
  }

  addIssue(issue: DecodeIssue): void {
    this.addIssues([issue])
  }

  addIssues(issues: Array<DecodeIssue>): void {
    this.issues.push(...issues)
    this.message = toJsonText(this.issues, 2)
  }

  flatten(): FlattenedError<T>
  flatten<U>(map: Mapper<DecodeIssue, U>): FlattenedError<T, U>
  flatten(map?: Mapper<DecodeIssue>): unknown {
    return flattened(this.issues, map)
  }

  format(): FormattedError<T>
  format<U>(map: Mapper<DecodeIssue, U>): FormattedError<T, U>
  format(map?: Mapper<DecodeIssue>): unknown {
    return nested(leavesOf(this.issues, (this._zod as unknown as Internals).nesting), map)
  }

  override toString(): string {
    return this.message
  }
}

function* leavesOf(
  issues: ReadonlyArray<DecodeIssue>,
  nesting: Nesting,
  above: ReadonlyArray<PropertyKey> = [],
): Generator<Leaf<DecodeIssue>> {
  for (const issue of issues) {
    const path = [...above, ...issue.path]
    const held =
      issue.code === "invalid_key" || issue.code === "invalid_element"
        ? issue.issues
        : issue.code === "invalid_union" && issue.errors.length > 0 && issue.errors.flat()
    if (held) yield* leavesOf(held, nesting, { all: path, holder: issue.path, none: [] }[nesting])
    else yield [path, issue]
  }
}

export function flattenError<T>(error: CoreError<T>): FlattenedError<T>
export function flattenError<T, U>(error: CoreError<T>, map?: Mapper<DecodeIssue, U>): FlattenedError<T, U>
export function flattenError(error: CoreError, map?: Mapper<DecodeIssue>): unknown {
  return flattened(error.issues, map)
}

export interface FormatError {
  <T>(error: CoreError<T>): FormattedError<T>
  <T, U>(error: CoreError<T>, map?: Mapper<DecodeIssue, U>): FormattedError<T, U>
}

export interface TreeifyError {
  <T>(error: CoreError<T>): ErrorTree<T>
  <T, U>(error: CoreError<T>, map?: Mapper<DecodeIssue, U>): ErrorTree<T, U>
}

export function formatter(nesting: Nesting): FormatError {
  return (error: CoreError, map?: Mapper<DecodeIssue>): Untyped => nested(leavesOf(error.issues, nesting), map)
}

export function treeifier(nesting: Nesting): TreeifyError {
  return (error: CoreError, map?: Mapper<DecodeIssue>): Untyped => tree(leavesOf(error.issues, nesting), map)
}
