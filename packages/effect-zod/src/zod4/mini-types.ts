import type * as z from "zod/v4-mini"
import type { Get } from "../kind.ts"
import type { ZodOf as Classic } from "./types.ts"

/** The `zod/mini` type that `zod()` gives for the schema `S`. */
export type ZodOf<S> = Mini<Classic<S>>

/** Mini's schemas have no methods of their own, so only those that its functions take by kind are told apart. */
type Mini<Z, Internals = Get<Z, "_zod">> = Internals extends {
  def: { type: "object"; shape: infer Shape }
  config: infer Config extends z.core.$ZodObjectConfig
}
  ? z.ZodMiniObject<{ [K in keyof Shape]: Mini<Shape[K]> }, Config>
  : Internals extends { def: { type: "enum"; entries: infer Entries extends z.core.util.EnumLike } }
    ? z.ZodMiniEnum<Entries>
    : Internals extends z.core.$ZodTypeInternals
      ? z.ZodMiniType<Internals["output"], Internals["input"], Internals>
      : never
