import type * as Zod from "zod/v4"
import type { TypeMessage } from "../recipe.ts"

/** `zod` or `zod/mini`, of any 4.x release. Only what both have is used unguarded. */
export type Library = Omit<typeof Zod, "z" | "core" | "locales" | "util" | "regexes" | "toJSONSchema">
export type Z = Zod.ZodType

/** Zod rewrites the options that it is given. */
export function ownCopy(options: unknown): Record<string, never> | undefined {
  return (typeof options === "object" ? { ...options } : options) as Record<string, never> | undefined
}

export function errorMap(error: TypeMessage): Zod.core.$ZodErrorMap {
  if (typeof error === "function") return error as Zod.core.$ZodErrorMap
  return (issue) => (typeof error === "string" ? error : issue.input === undefined ? error.required : error.invalid)
}

/** The minor release that built `schema`. */
export function minorOf(schema: Z): number {
  return schema._zod.version.minor
}
