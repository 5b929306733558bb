// Zod's types in annotations, and what they are in Effect.
import { lookUp, type Names, ts } from "@zod-to-effect/project"
import { type Code, generic, schema, sequence } from "../model/code.ts"
import type { Family } from "../model/model.ts"
import type { Release } from "../model/release.ts"
import type { ZodImports } from "./zod-imports.ts"

export interface ZodType {
  /** Without `core.`, `$` and `Mini`. */
  readonly name: string
  readonly args: ReadonlyArray<ts.TypeNode>
  readonly release: Release
}

const ANY_SCHEMA = new Set(["ZodType", "ZodTypeAny", "ZodSchema", "Schema", "SomeType"])
const OBJECT = new Set(["ZodObject", "AnyZodObject", "SomeZodObject"])
const SHAPE = new Set(["ZodRawShape", "ZodShape", "ZodLooseShape"])
const SCALARS: Readonly<Record<string, Family>> = { ZodString: "string", ZodNumber: "number" }
export const SIDES: Readonly<Record<string, "Type" | "Encoded">> = {
  infer: "Type",
  TypeOf: "Type",
  output: "Type",
  Infer: "Type",
  input: "Encoded",
}

export class ZodTypes {
  readonly #names: Names
  readonly #zod: ZodImports

  constructor(names: Names, zod: ZodImports) {
    this.#names = names
    this.#zod = zod
  }

  of(node: ts.Node | undefined): ZodType | undefined {
    const written =
      node && ts.isTypeReferenceNode(node)
        ? node.typeName
        : node && ts.isExpressionWithTypeArguments(node)
          ? node.expression
          : undefined
    const found = written && this.#zod.nameOf(this.#names.resolve(written, "type"))
    const name = found?.path.at(-1)?.replace(/^\$/, "").replace("ZodMini", "Zod")
    return found && name
      ? { name, args: (node as ts.TypeReferenceNode).typeArguments ?? [], release: found.release }
      : undefined
  }

  /** The family of schemas that a parameter of this type holds, through type parameters, lists and records. */
  familyOf(node: ts.TypeNode | undefined, depth = 0): { family: Family; release: Release } | undefined {
    if (!node || depth > 8) return undefined
    const type = this.of(node)
    if (type) {
      const isSchema =
        ANY_SCHEMA.has(type.name) ||
        /^(Any)?Zod(?!Issue|Error|Safe|Flattened|Formatted|Config|TypeDef|FirstParty|Custom)/.test(type.name)
      const family = SHAPE.has(type.name) ? "shape" : OBJECT.has(type.name) ? "object" : (SCALARS[type.name] ?? "other")
      return isSchema ? { family, release: type.release } : undefined
    }
    const inner = (child: ts.TypeNode | undefined, family?: Family): ReturnType<ZodTypes["familyOf"]> => {
      const found = this.familyOf(child, depth + 1)
      return found && { ...found, family: family ?? found.family }
    }
    if (ts.isTypeOperatorNode(node) || ts.isParenthesizedTypeNode(node)) return inner(node.type)
    if (ts.isArrayTypeNode(node)) return inner(node.elementType, "list")
    if (ts.isTupleTypeNode(node)) return inner(node.elements[0], "list")
    if (!ts.isTypeReferenceNode(node) || !ts.isIdentifier(node.typeName)) return undefined
    const declaration = lookUp(node, node.typeName.text, "type")
    if (declaration) return ts.isTypeParameterDeclaration(declaration) ? inner(declaration.constraint) : undefined
    const [first, second] = node.typeArguments ?? []
    const { text } = node.typeName
    return text === "Readonly"
      ? inner(first)
      : text === "Record"
        ? inner(second, "shape")
        : text.endsWith("Array")
          ? inner(first, "list")
          : undefined
  }
}

/** The decoded and encoded type that `z.ZodType<…>` states. Zod 3 takes the first for both, and Zod 4 `unknown`. */
export function codecArguments(
  { name, args, release }: ZodType,
  print: (node: ts.TypeNode) => Code,
): Array<Code> | undefined {
  if (!ANY_SCHEMA.has(name)) return undefined
  const [output, input] = release.major === 3 ? [args[0], args[2]] : args
  if (release.major === 3) return output ? (input ? [print(output), print(input)] : [print(output)]) : ["any"]
  return [output ? print(output) : "unknown", input ? print(input) : "unknown"]
}

/** The Effect type that stands where a factory's signature has this Zod type. */
export function effectType(type: ZodType, print: (node: ts.TypeNode) => Code): Code | undefined {
  const args = codecArguments(type, print)
  if (args) return generic(schema("Codec"), ...args)
  if (SHAPE.has(type.name)) return sequence("Record<string, ", generic(schema("Codec"), "unknown"), ">")
  if (SCALARS[type.name]) return schema(type.name.slice("Zod".length))
  if (!OBJECT.has(type.name)) return undefined
  const [shape] = type.args
  const fields =
    shape && shape.kind !== ts.SyntaxKind.AnyKeyword
      ? print(shape)
      : sequence("Record<string, ", generic(schema("Codec"), "any"), ">")
  return sequence(generic(schema("Codec"), "unknown"), " & { readonly fields: ", fields, " }")
}
