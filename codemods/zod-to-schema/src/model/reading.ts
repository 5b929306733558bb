import type { Unit } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"
import { Kept } from "../reasons.ts"
import type { Code } from "./code.ts"
import type { Model } from "./model.ts"

/** What reading a unit gave. */
export interface Reading {
  model?: Model
  kept?: Kept
  /** Units that this one is built from, or that its callbacks use, with the first place that says so. */
  readonly dependencies: Map<Unit, ts.Node>
  /** Units whose values reach code that could tell a class instance from a plain object. */
  readonly plainInputs: Set<Unit>
  /** Parts of the user's text that are printed as something else. */
  readonly overrides: Map<ts.Node, Code>
  /** References that the Effect form has taken over. Any other reference to a unit is a Zod caller. */
  readonly consumed: Set<ts.Node>
  /** What must still hold once every schema has been read. Each throws `Kept` if it does not. */
  readonly checks: Array<() => void>
  /** Whether decoding changes a value's type anywhere in this unit's own code. */
  converts: boolean
  /** For a factory: its arguments count among the plain inputs. */
  needsPlainArguments: boolean
  /** For a factory: some parameter is a schema, so that Zod callers need the Zod form. */
  takesSchemas: boolean
  /** The type arguments of a `z.ZodType<…>` annotation. */
  annotation?: ReadonlyArray<Code>
  /** The type after `satisfies`, which moves to the derived Zod schema. */
  satisfies?: ts.TypeNode
  /** The `z.compile` around the whole, which moves there too. */
  compiler?: ts.Expression
}

/** Why a schema stays that is built from `unit`, which stays. */
export function keptWith({ kind, name }: Unit, node: ts.Node | undefined): Kept {
  return kind === "static"
    ? new Kept("hand-written-zod", `\`${name}\` is written by hand, and stays in Zod`, node)
    : new Kept("dependency", `\`${name}\` stays in Zod`, node)
}

/** Gives a function that takes back what has been noted in `reading` since. */
export function checkpoint(reading: Reading): () => void {
  const { dependencies, plainInputs, overrides, consumed, checks } = reading
  const sizes = [dependencies, plainInputs, overrides, consumed].map((notes) => [notes, notes.size] as const)
  const { length } = checks
  return () => {
    for (const [notes, size] of sizes) for (const key of [...notes.keys()].slice(size)) notes.delete(key as never)
    checks.length = length
  }
}

export function newReading(): Reading {
  return {
    dependencies: new Map(),
    plainInputs: new Set(),
    overrides: new Map(),
    consumed: new Set(),
    checks: [],
    converts: false,
    needsPlainArguments: false,
    takesSchemas: false,
  }
}
