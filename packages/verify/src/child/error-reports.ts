// Holds the error report of an Effect schema against the error that the old Zod schema gave.
import type { ErrorReports } from "../report.ts"
import { reseed } from "./determinism.ts"
import { shrink } from "./shrink.ts"
import type { EffectSchema, ZodSchema } from "./subjects.ts"
import { copyOf, show } from "./values.ts"

type Result = { readonly success: boolean; readonly error?: object }

/** An entry of effect-schema-extras/report. */
export interface Reporter {
  safeParse(schema: EffectSchema, input: unknown): Result
  safeParseAsync(schema: EffectSchema, input: unknown): Promise<Result>
}

export interface Reporting {
  readonly old: ZodSchema
  readonly schema: EffectSchema
  readonly reporter: Reporter
  /** The inputs that the old schema rejects. */
  readonly rejected: ReadonlyArray<unknown>
  /** Making errors costs more than all other comparisons, so only this many are made, from all over the list. */
  readonly limit: number
}

/** An error's message has every field of every issue, in their order. Nothing if no error comes. */
async function errorText(
  now: (input: unknown) => Result,
  later: (input: unknown) => Promise<Result>,
  input: unknown,
): Promise<string | undefined> {
  const attempt = async (parse: typeof now | typeof later): Promise<string | undefined> => {
    reseed()
    const { error } = await parse(copyOf(input))
    return error && (error as Error).message
  }
  return attempt(now).catch(() => attempt(later).catch(() => undefined))
}

export async function compareErrors({ old, schema, reporter, rejected, limit }: Reporting): Promise<ErrorReports> {
  const observe = async (input: unknown): Promise<readonly [string, string] | undefined> => {
    const before = await errorText(
      (one) => old.safeParse(one),
      (one) => old.safeParseAsync(one),
      input,
    )
    const after = await errorText(
      (one) => reporter.safeParse(schema, one),
      (one) => reporter.safeParseAsync(schema, one),
      input,
    )
    // Where only one side rejects, the verdict differs, which is told elsewhere.
    return before === undefined || after === undefined ? undefined : [before, after]
  }
  const differs = (seen: readonly [string, string] | undefined): boolean => seen !== undefined && seen[0] !== seen[1]
  const stride = Math.ceil(rejected.length / limit)
  const different: Array<unknown> = []
  let compared = 0
  for (const input of rejected.filter((_, index) => index % Math.max(1, stride) === 0)) {
    const seen = await observe(input)
    if (seen) compared++
    if (differs(seen)) different.push(input)
  }
  const counts = { compared, same: compared - different.length }
  if (different.length === 0) return counts
  const least = await shrink(different[0], async (candidate) => differs(await observe(candidate)))
  const [before = "", after = ""] = ((await observe(least)) ?? []).map(onOneLine)
  return { ...counts, example: { input: show(least), old: before, new: after } }
}

function onOneLine(json: string): string {
  return json.replace(/\n\s*/g, " ").slice(0, 2000)
}
