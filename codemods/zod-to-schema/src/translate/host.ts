import type { ts } from "@zod-to-effect/project"

/** An operand that is a Zod schema, or a shape or list of them, and that will be an Effect one after the change. */
export interface Leaf {
  /**
   * All expressions whose value it may have, in any file, or `undefined` if that is not known. For a shape or list that
   * is filled at run time, they may also be its members.
   */
  readonly origins: ReadonlyArray<ts.Expression> | undefined
}

/** The change that a translated expression becomes a part of. What is learnt from origins is kept for each host. */
export interface Host {
  /** Asked for each operand that is not built on the spot, also within origins, before the usual reading. */
  leafAt(node: ts.Node): Leaf | undefined
  /** The text to copy for a leaf, a callback or any other code of the user's. */
  textOf(node: ts.Node): string
  /** The local name of an export. `specifier` is a package, or a module as the expression's own file names it. */
  imported(specifier: string, name: string): string
  /** Makes the arrays, and with `all` also the keys and records, as mutable in their types as Zod's were. */
  readonly mutable?: "arrays" | "all" | undefined
}
