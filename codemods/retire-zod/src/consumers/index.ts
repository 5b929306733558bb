import type { Consumer, Rewrite, Use } from "./consumer.ts"
import { honoValidating } from "./hono.ts"
import { documenting } from "./json-schema.ts"
import { handingOver } from "./libraries/index.ts"
import { readingLiterals } from "./literals.ts"
import { parsing } from "./parse.ts"
import { probing } from "./probes.ts"
import { unwrapping } from "./wrappers.ts"

const CONSUMERS: ReadonlyArray<Consumer> = [
  parsing,
  readingLiterals,
  probing,
  unwrapping,
  honoValidating,
  documenting,
  handingOver,
]

/** How the code around a schema changes with it, if any consumer knows that code. Throws `Stays`. */
export function rewriteAround(use: Use): Rewrite | undefined {
  for (const consumer of CONSUMERS) {
    const rewrite = consumer(use)
    if (rewrite) return rewrite
  }
  return undefined
}
