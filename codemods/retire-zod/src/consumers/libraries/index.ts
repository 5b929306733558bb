// Libraries that take a Standard Schema.
import type { Rewrite, Use } from "../consumer.ts"
import { aiSdk } from "./ai-sdk.ts"
import { arrivalsOf } from "./arrivals.ts"
import { hookForm } from "./hook-form.ts"
import type { Library } from "./library.ts"
import { t3Env } from "./t3-env.ts"
import { trpc } from "./trpc.ts"

const LIBRARIES: ReadonlyArray<Library> = [aiSdk, hookForm, t3Env, trpc]

export function handingOver(use: Use): Rewrite | undefined {
  const [first, ...others] = arrivalsOf(use.census.inventory, use.node) ?? []
  if (!first) return undefined
  const arrivals = [first, ...others] as const
  return LIBRARIES.find((library) => arrivals.every((one) => library.takes(one, use)))?.rewrite(use, arrivals)
}
