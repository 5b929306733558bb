import type { ErrorTree, SafeParseFailure, SafeParseSuccess, Untyped } from "../form-types.ts"
import { flattened, type Leaf, type Mapper, nested, toJsonText, tree } from "../forms.ts"
import type { DecodeIssueCode, Detailed, IssueBase, Path } from "./issues.ts"

/** An issue that may have no message yet, as an error map gets it. */
export type UnwordedIssue<Code extends DecodeIssueCode = DecodeIssueCode> = Detailed<DecodeError, Code> & IssueBase
export type DecodeIssue = Detailed<DecodeError> & { path: Path; message: string; fatal?: boolean | undefined }
/** An issue as a callback adds it. */
export type IssueData = Detailed<DecodeError> & {
  path?: Path
  message?: string | undefined
  fatal?: boolean | undefined
}

export type ErrorMap = (issue: UnwordedIssue, context: { defaultError: string; data: Untyped }) => { message: string }

export interface ParseParams {
  /** Put before the path of each issue. */
  readonly path?: Path | undefined
  readonly errorMap?: ErrorMap | undefined
}

/** The second argument of a refinement or transformation. */
export interface RefinementContext {
  path: Path
  addIssue: (issue: IssueData) => void
}

type AnyKey<T> = T extends unknown ? keyof T : never

export type FlattenedError<T, U = string> = { formErrors: Array<U>; fieldErrors: { [K in AnyKey<T>]?: Array<U> } }

type Parts<T> = T extends readonly [unknown, ...Array<unknown>]
  ? { -readonly [K in keyof T]?: FormattedError<T[K]> }
  : T extends ReadonlyArray<infer Item>
    ? { [index: number]: FormattedError<Item> }
    : T extends object
      ? { -readonly [K in keyof T]?: FormattedError<T[K]> }
      : unknown

export type FormattedError<T, U = string> = { _errors: Array<U> } & Parts<NonNullable<T>>

export type SafeParseError<Input> = SafeParseFailure<DecodeError<Input>>
export type SafeParseResult<T, Input = T> = SafeParseSuccess<T> | SafeParseError<Input>
/** With its parameters in the order of Zod 3's type of this name. */
export type SafeParseReturnType<Input, T> = SafeParseResult<T, Input>

export class DecodeError<T = Untyped> extends Error {
  issues: Array<DecodeIssue>
  // Own properties, in this order, as they are in Zod's error.
  addIssue = (issue: DecodeIssue): void => this.addIssues([issue])
  addIssues = (issues: Array<DecodeIssue> = []): void => {
    this.issues = this.issues.concat(issues)
  }
  override name = "ZodError"

  static {
    // A stack trace takes its heading from the prototype, and loggers print the constructor's name.
    for (const holder of [this, this.prototype])
      Object.defineProperty(holder, "name", { value: "ZodError", writable: true, configurable: true })
  }

  /** Also true of Zod 3's own errors, which a library may still throw. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== DecodeError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return value instanceof Error && "formErrors" in value && Array.isArray((value as Partial<DecodeError>).issues)
  }

  static create(issues: Array<DecodeIssue>): DecodeError {
    return new DecodeError(issues)
  }

  static assert(value: unknown): asserts value is DecodeError {
    if (!(value instanceof DecodeError)) throw new Error(`Not a ZodError: ${String(value)}`)
  }

  constructor(issues: Array<DecodeIssue>) {
    super()
    this.issues = issues
  }

  override get message(): string {
    return toJsonText(this.issues, 2)
  }

  get errors(): Array<DecodeIssue> {
    return this.issues
  }

  get isEmpty(): boolean {
    return this.issues.length === 0
  }

  get formErrors(): FlattenedError<T> {
    return this.flatten()
  }

  flatten(): FlattenedError<T>
  flatten<U>(map?: Mapper<DecodeIssue, U>): FlattenedError<T, U>
  flatten(map?: Mapper<DecodeIssue>): unknown {
    return flattened(this.issues, map)
  }

  format(): FormattedError<T>
  format<U>(map: Mapper<DecodeIssue, U>): FormattedError<T, U>
  format(map?: Mapper<DecodeIssue>): unknown {
    return nested(leavesOf(this), map)
  }

  override toString(): string {
    return this.message
  }
}

function* leavesOf(error: Pick<DecodeError, "issues">): Generator<Leaf<DecodeIssue>> {
  for (const issue of error.issues) {
    if (issue.code === "invalid_union") for (const member of issue.unionErrors) yield* leavesOf(member)
    else if (issue.code === "invalid_arguments") yield* leavesOf(issue.argumentsError)
    else if (issue.code === "invalid_return_type") yield* leavesOf(issue.returnTypeError)
    else yield [issue.path, issue]
  }
}

export function flattenError<T, U = string>(error: DecodeError<T>, map?: Mapper<DecodeIssue, U>): FlattenedError<T, U> {
  return flattened(error.issues, map) as FlattenedError<T, U>
}

export function formatError<T, U = string>(error: DecodeError<T>, map?: Mapper<DecodeIssue, U>): FormattedError<T, U> {
  return nested(leavesOf(error), map) as FormattedError<T, U>
}

export function treeifyError<T, U = string>(error: DecodeError<T>, map?: Mapper<DecodeIssue, U>): ErrorTree<T, U> {
  return tree(leavesOf(error), map) as ErrorTree<T, U>
}
