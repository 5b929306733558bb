import { findInstalled, isAtLeast, type Module, type ts } from "@zod-to-effect/project"
import { reportFor } from "../../errors/obstacles.ts"
import { Stays } from "../../step.ts"
import type { Rewrite, Use } from "../consumer.ts"
import { homesOf } from "../parse.ts"

/** A place where a call gets a schema. */
export interface Arrival {
  readonly call: ts.CallExpression | ts.NewExpression
  readonly index: number
  /** The keys that lead from the argument to the schema. */
  readonly path: ReadonlyArray<string>
  /** What is called, if a package exports it: `Output.object` is a name too. */
  readonly callee: { readonly specifier: string; readonly name: string; readonly from: Module } | undefined
}

export interface Library {
  /** Whether it is this library that gets a schema there. */
  takes(arrival: Arrival, use: Use): boolean
  /** For a use that goes nowhere but to this library. Throws `Stays`. */
  rewrite(use: Use, arrivals: readonly [Arrival, ...Array<Arrival>]): Rewrite
}

/** The installed release. Throws `Stays` unless it is `first` or later. `dir` is a folder that can import it. */
export function installed(
  dir: string,
  name: string,
  first: string,
): { readonly dir: string; readonly version: string } {
  const found = findInstalled(dir, name)
  if (!found) throw new Stays({ cause: `${name} is not installed, so its release is not known`, remedy: "Install it" })
  if (!isAtLeast(found.version, first))
    throw new Stays({ cause: `${name} before ${first} takes only Zod`, remedy: "Upgrade it" })
  return found
}

/** The folder from which the library is imported. */
export function importerOf({ census, module }: Use, { callee }: Arrival): string {
  return census.inventory.project.packageOf((callee?.from ?? module).path).dir
}

/** The entry of the error report for the schemas of a use. Throws `Stays`. */
export function reportOf(use: Use): string {
  return reportFor(use.census, homesOf(use))
}
