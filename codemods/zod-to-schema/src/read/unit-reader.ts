import type { Inventory, Release, Unit } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"
import type { ArgumentReader } from "../model/argument-reader.ts"
import type { Code } from "../model/code.ts"
import type { Facts, Model } from "../model/model.ts"
import type { Reading } from "../model/reading.ts"

/** What the readers of calls, containers, factories and fragments share while one unit is read. */
export interface UnitReader extends ArgumentReader {
  readonly inventory: Inventory
  readonly owner: Unit
  readonly reading: Reading
  /** The Zod of this unit: that of its first call, or else the one that its file or package imports. */
  readonly release: Release
  /** A factory's parameters and locals that hold schemas. */
  readonly locals: Map<ts.Node, Model>

  /** The schema that a method is called on. It is never wrapped alone, so that Zod's own methods apply to it. */
  receiver(node: ts.Expression): Model
  container(node: ts.Expression, release: Release, wanted: "shape" | "list"): Model
  /** Notes that `node` is copied as Zod code. */
  keepInZod(node: ts.Expression): void
  /** A schema that is built after its module has loaded. */
  lazily(node: ts.Expression): Model
  /** Code for the Effect form of `unit`, which the user named with `node`. */
  refer(unit: Unit, node: ts.Node): Code
  depend(unit: Unit, node: ts.Node): void
  /** The facts of a unit that this one is built from. */
  factsOf(unit: Unit, node: ts.Node): Facts
  /** A reader that reads `unit` anew, into `reading`. */
  readerFor(unit: Unit, reading: Reading): UnitReader
}
