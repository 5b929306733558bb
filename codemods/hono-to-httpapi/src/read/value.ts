import type { ts } from "@zod-to-effect/project"

/** An expression with the arguments of the calls that it was reached through, or what a known library gives. */
export interface Value {
  readonly node?: ts.Node | undefined
  readonly arguments?: ReadonlyMap<ts.Node, Value> | undefined
  readonly fields?: Fields
  readonly data?: string | number | boolean
}

export type Fields = ReadonlyMap<string, Value>

/** A call of something that another package exports. */
export interface LibraryCall {
  readonly specifier: string
  readonly name: string
  readonly args: ReadonlyArray<Value>
}
