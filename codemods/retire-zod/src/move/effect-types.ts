// What Zod's types are in Effect.
import { type Inventory, SIDES, type ZodType } from "@zod-to-effect/inventory"
import { ts } from "@zod-to-effect/project"
import { excerpt, stays } from "../causes.ts"
import type { Printing } from "./printing.ts"

interface Parts {
  /** The local name of Effect's `Schema`. */
  readonly schema: string
  /** The local name of a type of effect-schema-extras. */
  readonly extra: (name: string) => string
  readonly args: ReadonlyArray<string>
  /** One side of the schema that is the first argument. */
  readonly side: (name: "Type" | "Encoded") => string
  readonly isZod3: boolean
}

const codec = ({ schema }: Parts, ...args: Array<string>): string => `${schema}.Codec<${args.join(", ")}>`
const scalar = (type: string) => (parts: Parts) => codec(parts, type)
const around =
  (wrap: (side: string) => string) =>
  (parts: Parts): string =>
    codec(parts, wrap(parts.side("Type")), wrap(parts.side("Encoded")))
const shape = (parts: Parts): string => `Record<string, ${codec(parts, "any")}>`

const BY_KIND: Readonly<Record<NonNullable<ZodType["kind"]>, (parts: Parts) => string>> = {
  any: (parts) => {
    const { args, isZod3 } = parts
    if (!isZod3) return codec(parts, args[0] ?? "unknown", args[1] ?? "unknown")
    return codec(parts, args[0] ?? "any", ...args.slice(2))
  },
  object: ({ args: [fields = "any"], extra }) => extra("ObjectSchema") + (fields === "any" ? "" : `<${fields}>`),
  shape,
  string: scalar("string"),
  number: scalar("number"),
}

const BY_NAME: Readonly<Record<string, (parts: Parts) => string>> = {
  ZodTypeAny: (parts) => codec(parts, parts.isZod3 ? "any" : "unknown"),
  ZodBoolean: scalar("boolean"),
  ZodDate: scalar("Date"),
  ZodAny: scalar("any"),
  ZodUnknown: scalar("unknown"),
  ZodVoid: scalar("void"),
  ZodArray: around((side) => `ReadonlyArray<${side}>`),
  ZodOptional: around((side) => `${side} | undefined`),
  ZodNullable: around((side) => `${side} | null`),
}

/** For one of Zod's types, or a type of the project's that asks only for parsing methods. Throws `Stays`. */
export function effectType(inventory: Inventory, node: ts.Node, { file, textOf }: Printing): string {
  const type = inventory.types.of(node)
  if (!type) return `${file.imported("effect", "Schema")}.Codec<${parsedType(node as ts.TypeLiteralNode)}, unknown>`
  const [first] = type.args
  const side = (name: "Type" | "Encoded"): string => {
    if (!first) return "unknown"
    if (ts.isTypeQueryNode(first) && !first.typeArguments) return `${textOf(first)}.${name}`
    const isTight = ts.isIndexedAccessTypeNode(first) || ts.isTypeReferenceNode(first)
    return `${isTight ? textOf(first) : `(${textOf(first)})`}[${file.quoted(name)}]`
  }
  const inferred = Object.hasOwn(SIDES, type.name) ? SIDES[type.name] : undefined
  if (inferred && ts.isTypeReferenceNode(node)) return side(inferred)
  const schema = file.imported("effect", "Schema")
  // An interface extends only what has a name.
  if (inferred && first) return `${schema}.${inferred === "Type" ? "Schema" : "Codec"}.${inferred}<${textOf(first)}>`
  const print = Object.hasOwn(BY_NAME, type.name) ? BY_NAME[type.name] : type.kind && BY_KIND[type.kind]
  if (!print || !ts.isTypeReferenceNode(node)) throw stays("type", node, `${excerpt(node)} has no Effect counterpart`)
  const extra = (name: string): string => file.imported("effect-schema-extras", name)
  return print({ schema, extra, args: type.args.map(textOf), side, isZod3: type.release.major === 3 })
}

function parsedType(literal: ts.TypeLiteralNode): string {
  const parse = literal.members.find(({ name }) => name?.getText() === "parse") as ts.PropertySignature | undefined
  const result = parse?.type && ts.isFunctionTypeNode(parse.type) ? parse.type.type : parse?.type
  if (!result)
    throw stays("type", literal, "a type asks for Zod's methods, and has no `parse` that tells what they give")
  return result.getText()
}
