import type { Constants, Sorter, Release, Unit } from "@zod-to-effect/inventory"
import type { FunctionNode, ts } from "@zod-to-effect/project"
import type { Code } from "./code.ts"
import type { Item, Model } from "./model.ts"
import type { Reading } from "./reading.ts"

/** All that a rule may ask about the arguments of its call. What cannot be translated throws `Kept`. */
export interface ArgumentReader {
  readonly constants: Constants
  readonly sorts: Sorter
  readonly reading: Pick<Reading, "converts">

  isSchema(node: ts.Expression): boolean
  /** For an argument that is either a schema or params. */
  mayBeSchema(node: ts.Expression): boolean
  isZodFunction(node: ts.CallExpression): boolean
  /** The definition of an argument whose members a rule reads, and which must therefore never change. */
  fixed(node: ts.Expression): ts.Node
  /** Zod 3's numbers take ±Infinity. That is carried over where the declaration shows that it is wanted. */
  mentionsInfinity(): boolean

  schema(node: ts.Expression): Model
  shape(node: ts.Expression, release: Release): Model
  /** `wanted` is what the place asks for, which tells what an operand is whose own code does not. */
  schemaOrShape(node: ts.Expression, release: Release | undefined, wanted?: "shape" | "list"): Model
  items(node: ts.Expression, release: Release): ReadonlyArray<Item>
  /** The result of a getter or of the callback of `z.lazy()`. */
  deferred(node: FunctionNode | ts.GetAccessorDeclaration): Model
  applyZodCheck(self: Model, check: ts.Expression): Model | undefined
  /** What a named schema was read as, unless that is still under way. */
  readingOf(unit: Unit): Reading | undefined

  /** The user's own text, with its references rewritten. */
  fragment(node: ts.Node): Code
  codecType(node: ts.TypeNode): Code
  /** A callback that gets the values of `input`. */
  callback(node: ts.Expression, input?: Model): Code
  /** The same, for one that must be synchronous. */
  check(node: ts.Expression, input?: Model): Code
  refineOptions(node: ts.Expression): Code
  /** Moves an `as any` from a list of members to their union, where it does the same. */
  withCastOf(list: ts.Expression | undefined, code: Code): Code

  /** Notes that the values of `model` must hold no class instances. */
  needsPlain(model: Model): void
  /** Runs `check` once every schema has been read. */
  afterwards(check: () => void): void
}
