import type { ts } from "@zod-to-effect/project"

/**
 * An expression with the arguments of the calls that it was reached through, or what has been worked out of one. With
 * none of these, it is `undefined`.
 */
export interface Value {
  readonly node?: ts.Node | undefined
  /** By declaration: the parameters and locals of those calls. */
  readonly arguments?: Scope | undefined
  readonly fields?: Fields
  readonly items?: ReadonlyArray<Value>
  readonly data?: string | number | boolean | null
}

export type Scope = ReadonlyMap<ts.Node, Value>
export type Fields = ReadonlyMap<string, Value>

/** A call of something that another package exports. */
export interface LibraryCall {
  readonly specifier: string
  readonly name: string
  readonly args: ReadonlyArray<Value>
}

/** What the parts of `Values` ask of it. Each answers `undefined` where only running the code would tell. */
export interface Evaluator {
  follow(value: Value): Value
  fieldsOf(value: Value | undefined): Fields | undefined
  itemsOf(value: Value): Array<Value> | undefined
  spread(nodes: ReadonlyArray<ts.Expression>, scope?: Value): Array<Value> | undefined
  dataOf(value: Value | undefined): unknown
  isTrue(value: Value): boolean | undefined
  /** With `ownsFirst`, nothing else holds the first argument, so the function may change it. */
  apply(callee: Value, args: ReadonlyArray<Value>, ownsFirst?: boolean): Value | undefined
}

/** For a value that has been followed. */
export function isUndefined({ node, fields, items, data }: Value): boolean {
  return !node && !fields && !items && data === undefined
}
