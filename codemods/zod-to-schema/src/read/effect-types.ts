// What Zod's types in annotations are in Effect.
import type { ZodType } from "@zod-to-effect/inventory"
import { ts } from "@zod-to-effect/project"
import { type Code, generic, schema, sequence } from "../model/code.ts"

/** The decoded and encoded type that `z.ZodType<…>` states. Zod 3 takes the first for both, and Zod 4 `unknown`. */
export function codecArguments(
  { kind, args, release }: ZodType,
  print: (node: ts.TypeNode) => Code,
): Array<Code> | undefined {
  if (kind !== "any") return undefined
  const [output, input] = release.major === 3 ? [args[0], args[2]] : args
  if (release.major === 3) return output ? (input ? [print(output), print(input)] : [print(output)]) : ["any"]
  return [output ? print(output) : "unknown", input ? print(input) : "unknown"]
}

/** The Effect type that stands where a factory's signature has this Zod type. */
export function effectType(type: ZodType, print: (node: ts.TypeNode) => Code): Code | undefined {
  const args = codecArguments(type, print)
  if (args) return generic(schema("Codec"), ...args)
  if (type.kind === "shape") return sequence("Record<string, ", generic(schema("Codec"), "unknown"), ">")
  if (type.kind === "string" || type.kind === "number") return schema(type.name.slice("Zod".length))
  if (type.kind !== "object") return undefined
  const [shape] = type.args
  const fields =
    shape && shape.kind !== ts.SyntaxKind.AnyKeyword
      ? print(shape)
      : sequence("Record<string, ", generic(schema("Codec"), "any"), ">")
  return sequence(generic(schema("Codec"), "unknown"), " & { readonly fields: ", fields, " }")
}
