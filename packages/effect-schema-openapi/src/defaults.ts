// Which defaults a document may state.
import * as Exit from "effect/Exit"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { asJson } from "./annotations.ts"
import { type Json, rewrite } from "./traversal.ts"

export type FunctionDefaults = "omit" | "sample"

/** Of a helper of effect-schema-extras, which was given a value or a function. */
export function givenDefault(value: unknown, functions: FunctionDefaults): unknown {
  if (typeof value !== "function") return value
  if (functions === "omit") return undefined
  try {
    const sample: unknown = value()
    return isSame(
      sample,
      later(() => value()),
    )
      ? sample
      : undefined
  } catch {
    // It may need a request or a setting that does not exist while the document is made.
    return undefined
  }
}

/** Zod does not show whether a default was a function, so those that two of its documents differ about are left out. */
export function withSteadyDefaults(describe: () => Json): Json {
  const defaultsOf = (json: Json): Array<unknown> => {
    const found: Array<unknown> = []
    rewrite(json, (node) => (found.push(node.default), node))
    return found
  }
  const first = describe()
  if (defaultsOf(first).every((value) => value === undefined)) return first
  const again = defaultsOf(later(describe)).values()
  return rewrite(first, (node) => {
    const { default: value, ...rest } = node
    return isSame(value, again.next().value) ? node : rest
  })
}

function isSame(one: unknown, other: unknown): boolean {
  return JSON.stringify(asJson(one)) === JSON.stringify(asJson(other))
}

/** Calls `sample` in the next millisecond. The wait has a limit, as the clock stands still in a Cloudflare Worker. */
function later<T>(sample: () => T): T {
  const start = Date.now()
  for (let turns = 0; turns < 100_000; turns++) if (Date.now() !== start) break
  return sample()
}

/** Of one of Effect's decoding defaults. `Effect.succeed` has its value already, and any other effect is not run. */
export function stockDefault({ transformation }: SchemaAST.Link): unknown {
  const filled = SchemaGetter.run(transformation.decode as SchemaGetter.Getter<unknown, unknown>, Option.none(), {})
  return Exit.isExit(filled) && Exit.isSuccess(filled)
    ? Option.getOrUndefined(filled.value as Option.Option<unknown>)
    : undefined
}

let stockCodes: ReadonlyArray<string> | undefined

/** Effect does not mark its decoding defaults, but all that one function makes have the same code. */
export function isStockDefault(link: SchemaAST.Link): boolean {
  const codeOf = (one: SchemaAST.Link | undefined): string =>
    String((one?.transformation.decode as { readonly transform?: unknown } | undefined)?.transform)
  stockCodes ??= [Schema.withDecodingDefault(Effect.void), Schema.withDecodingDefaultKey(Effect.void)].map(
    (withDefault) => codeOf(withDefault(Schema.Void).ast.encoding?.[0]),
  )
  return stockCodes.includes(codeOf(link))
}
