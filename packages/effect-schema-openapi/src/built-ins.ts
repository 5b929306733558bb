// What both writers of documents know about the checks and types that Effect and Zod bring along.
import type * as Schema from "effect/Schema"

/** By Zod's names. */
export const INTEGER_RANGES: Readonly<Record<string, readonly [number, number]>> = {
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
}

/** Such as `isInt` for a check, or `Date` for a declaration. */
export function builtInNameOf({
  annotations,
}: {
  readonly annotations: Schema.Annotations.Annotations | undefined
}): string {
  return (annotations?.representation as { readonly id?: string } | undefined)?.id?.replace("effect/schema/", "") ?? ""
}
