import type { Release } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"
import type { ArgumentReader } from "../model/argument-reader.ts"
import type { Family, Model } from "../model/model.ts"

/** One call in a Zod expression. */
export interface Call {
  readonly name: string
  readonly args: ReadonlyArray<ts.Expression>
  readonly node: ts.CallExpression
  readonly release: Release
  readonly reader: ArgumentReader
}

interface Documented {
  /** A Zod expression that uses the rule. The tests run it against Zod, and the mapping table shows its translation. */
  readonly example: string
  /** Set where the example holds for one major only. */
  readonly major?: 3 | 4
}

/** Translates `z.name(…)`. */
export interface ConstructorRule extends Documented {
  readonly names: ReadonlyArray<string>
  readonly read: (call: Call) => Model
}

/** Translates `schema.name(…)`, and the function of that name in zod/mini. */
export interface MethodRule extends Documented {
  readonly names: ReadonlyArray<string>
  readonly on: ReadonlyArray<Family> | "any"
  readonly read: (self: Model, call: Call) => Model
}

export interface RuleTable {
  readonly title: string
  readonly constructors: ReadonlyArray<ConstructorRule>
  readonly methods: ReadonlyArray<MethodRule>
}
