import type * as Zod from "zod/v4"
import type { LinkRecipe } from "../recipe.ts"
import { type Library, minorOf, type Z } from "./library.ts"

type Step = (value: unknown) => unknown
type Factories = Readonly<Record<string, ((...args: Array<unknown>) => Zod.core.$ZodCheck<unknown>) | undefined>>

export function deriveNativeLink(z: Library, recipe: LinkRecipe, from: () => Z, to: () => Z): Z | undefined {
  const factories = z as unknown as Factories
  const checked = (check: Zod.core.$ZodCheck<unknown> | undefined): Z | undefined => check && from().check(check)
  const preprocess = (step: Step, schema: Z): Z => z.preprocess?.(step, schema) ?? z.pipe(z.transform(step), schema)

  switch (recipe.kind) {
    case "foreign":
      return recipe.schema as Z
    case "coerce":
      return z.coerce[recipe.type]()
    case "normalize":
      return checked(factories[recipe.name]?.(...recipe.args))
    case "url":
    case "httpUrl": {
      const { rules: _, ...options } = recipe.options as Record<string, unknown>
      return checked(factories[recipe.kind]?.(options))
    }
    case "stringbool":
      return z.stringbool({ ...recipe.options })
    case "default":
      return z._default(from(), recipe.value as object)
    case "inputDefault":
      return z.prefault(from(), recipe.value)
    case "fallback":
      return z.catch(from(), recipe.value)
    case "transform":
      return z.pipe(from(), z.transform(recipe.callback as Step))
    case "preprocess":
      return preprocess(recipe.callback as Step, to())
    case "codec":
      return z.codec?.(from(), to(), { decode: recipe.decode as Step, encode: recipe.encode as Step })
    case "pipe":
      return z.pipe(from(), to())
    case "optionalOrDefault":
      return z.optional(from())
    case "missingAsUndefined": {
      const inner = from()
      // From 4.4 on, Zod reports a missing key without asking its schema, unless that schema says it may be missing.
      const isAsked = recipe.followsZod || minorOf(inner) < 4 || takesMissingKey(inner)
      return isAsked ? inner : preprocess((value) => value, inner)
    }
    case "emptyObject":
      return z.object({})
    case "dropUndefined":
    case "gate":
      return undefined
  }
}

/** Zod's own answer would force a lazy schema, whose target may not exist yet. */
function takesMissingKey(schema: Zod.core.$ZodType): boolean {
  const { def } = (schema as Zod.core.$ZodTypes)._zod
  switch (def.type) {
    case "nullable":
    case "readonly":
      return takesMissingKey(def.innerType)
    case "pipe":
      return takesMissingKey(def.in)
    case "union":
      return def.options.some(takesMissingKey)
    default:
      return ["optional", "default", "prefault", "catch", "transform", "lazy"].includes(def.type)
  }
}
