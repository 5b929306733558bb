// Zod's types in annotations.
import { lookUp, type Names, ts } from "@zod-to-effect/project"
import type { Release } from "./release.ts"
import type { ZodImports } from "./zod-imports.ts"

export interface ZodType {
  /** Without `core.`, `$` and `Mini`. */
  readonly name: string
  /** Set for the types that Effect has a counterpart of. `any` stands for any schema. */
  readonly kind: "any" | "object" | "shape" | "string" | "number" | undefined
  readonly args: ReadonlyArray<ts.TypeNode>
  readonly release: Release
}

type Family = "string" | "number" | "object" | "shape" | "list" | "other"

const KINDS = new Map<string, ZodType["kind"]>([
  ...["ZodType", "ZodTypeAny", "ZodSchema", "Schema", "SomeType"].map((name) => [name, "any"] as const),
  ...["ZodObject", "AnyZodObject", "SomeZodObject"].map((name) => [name, "object"] as const),
  ...["ZodRawShape", "ZodShape", "ZodLooseShape"].map((name) => [name, "shape"] as const),
  ["ZodString", "string"],
  ["ZodNumber", "number"],
])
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
      ? {
          name,
          kind: KINDS.get(name),
          args: (node as ts.TypeReferenceNode).typeArguments ?? [],
          release: found.release,
        }
      : undefined
  }

  /** The family of schemas that a parameter of this type holds, through type parameters, lists and records. */
  familyOf(node: ts.TypeNode | undefined, depth = 0): { family: Family; release: Release } | undefined {
    if (!node || depth > 8) return undefined
    const type = this.of(node)
    if (type) {
      const isSchema =
        type.kind === "any" ||
        /^(Any)?Zod(?!Issue|Error|Safe|Flattened|Formatted|Config|TypeDef|FirstParty|Custom)/.test(type.name)
      const family = type.kind === undefined || type.kind === "any" ? "other" : type.kind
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
