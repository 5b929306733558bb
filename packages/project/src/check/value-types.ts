import { ts } from "ts-morph"
import type { Node } from "typescript/ast"
import {
  type Checker,
  type NodeHandle,
  type Project as CompilerProject,
  type Symbol as CompilerSymbol,
  type Type,
  TypeFlags,
} from "typescript/sync"
import type { Project } from "../project.ts"

/** A `record` has nothing but items, records or collections under its keys. A `collection` is an array, a map or the like. */
export type Holding = "item" | "record" | "collection" | "any" | "none"

/** Where something is declared. `node` is absent for a declaration that the project's trees lack. */
export type Home =
  | { readonly kind: "own"; readonly node: ts.Node | undefined }
  | { readonly kind: "builtin" }
  | { readonly kind: "library"; readonly name: string }

/** Tells the values that are looked for by the names of their properties. */
export type IsItem = (properties: ReadonlySet<string>) => boolean

const MAX_DEPTH = 5
const PRIMITIVES = {
  string: TypeFlags.StringLike,
  number: TypeFlags.NumberLike,
  bigint: TypeFlags.BigIntLike,
  boolean: TypeFlags.BooleanLike,
  nullish: TypeFlags.Null | TypeFlags.Undefined,
}

/** Asks the compiler which values of a project hold a certain kind of item, and where calls and keys lead. */
export class ValueTypes {
  readonly #project: Project
  readonly #open: (file: string) => CompilerProject
  readonly #isItem: IsItem
  readonly #ofType = new Map<Checker, Map<number, Holding>>()
  readonly #ofNode = new Map<ts.Node, Holding>()
  readonly #callees = new Map<ts.Node, Home | undefined>()

  constructor(project: Project, open: (file: string) => CompilerProject, isItem: IsItem) {
    this.#project = project
    this.#open = open
    this.#isItem = isItem
  }

  /** For an expression, a type, or the name of a declaration. */
  holdingOf(node: ts.Node): Holding {
    if (!this.#ofNode.has(node)) {
      const found = this.#ask(node, (checker, own) => this.#holding(checker, checker.getTypeAtLocation(own), 0))
      this.#ofNode.set(node, found ?? "any")
    }
    return this.#ofNode.get(node) as Holding
  }

  resultOf(declaration: ts.SignatureDeclaration): Holding {
    const found = this.#ask(declaration, (checker, own) =>
      this.#holding(checker, checker.getSignatureFromDeclaration(own)?.getReturnType(), 0),
    )
    return found ?? "any"
  }

  mayBeMissing(node: ts.Node): boolean {
    const isMissing = (checker: Checker, type: Type): boolean =>
      checker.getNonNullableType(type).id !== type.id && type.isUnionType()
    return this.#ask(node, (checker, own) => isMissing(checker, checker.getTypeAtLocation(own))) ?? true
  }

  /** Whether the value of `source`, in any file, is of a type that `target` could have. */
  mayReach(source: ts.Node, target: ts.Node): boolean {
    const isAssignable = this.#ask(target, (checker, wanted) => {
      const given = ownNode(this.#open(target.getSourceFile().fileName), source)
      const type = checker.getTypeAtLocation(wanted)
      const widest = type.flags & TypeFlags.Instantiable ? checker.getBaseConstraintOfType(type) : type
      return given && widest && checker.isTypeAssignableTo(checker.getTypeAtLocation(given), widest)
    })
    return isAssignable ?? true
  }

  /** Nothing, if it may also be something else. */
  primitivesOf(node: ts.Node): Array<keyof typeof PRIMITIVES> | undefined {
    return this.#ask(node, (checker, own) => {
      const given = checker.getTypeAtLocation(own)
      const type = checker.getBaseConstraintOfType(given) ?? given
      const names = Object.keys(PRIMITIVES) as Array<keyof typeof PRIMITIVES>
      const found = (type.isUnionType() ? type.getTypes() : [type]).map(({ flags }) =>
        names.find((name) => flags & PRIMITIVES[name]),
      )
      return found.every((name) => name !== undefined) ? found : undefined
    })
  }

  isCallable(node: ts.Node): boolean {
    return this.#ask(node, (checker, own) => checker.getTypeAtLocation(own).getCallSignatures().length > 0) ?? false
  }

  /** The signature that a call, or a `new`, resolves to. */
  calleeOf(call: ts.CallLikeExpression): Home | undefined {
    if (!this.#callees.has(call))
      this.#callees.set(
        call,
        this.#ask(call, (checker, own) => this.#homeOf(checker.getResolvedSignature(own).declaration)),
      )
    return this.#callees.get(call)
  }

  /** The library that declares a key: of an expression's type, of the type that it must have, or of its instances. */
  libraryOfKey(owner: ts.Node, name: string, side: "own" | "wanted" | "instance"): string | undefined {
    return this.#ask(owner, (checker, own) => {
      const given = side === "wanted" ? checker.getContextualType(own as never) : checker.getTypeAtLocation(own)
      const type = (side === "instance" && given?.getConstructSignatures()[0]?.getReturnType()) || given
      const symbol = type && checker.getPropertyOfType(checker.getApparentType(checker.getNonNullableType(type)), name)
      const libraries = (symbol?.declarations ?? []).map(({ path }) => libraryOf(path))
      return libraries.includes(undefined) ? undefined : libraries[0]
    })
  }

  #ask<T>(node: ts.Node, question: (checker: Checker, own: Node) => T): T | undefined {
    // A file that is not rewritten is in no program.
    if (this.#project.moduleOf(node).frozen) return undefined
    const project = this.#open(node.getSourceFile().fileName)
    const found = ownNode(project, node)
    return found && question(project.checker, found)
  }

  #homeOf(handle: NodeHandle | undefined): Home | undefined {
    if (!handle) return undefined
    if (isBuiltIn(handle.path)) return { kind: "builtin" }
    const name = libraryOf(handle.path)
    if (name) return { kind: "library", name }
    const own = handle.resolve()
    let found: ts.Node | undefined
    for (
      let node: ts.Node | undefined = own && this.#project.modules.get(own.getSourceFile().fileName)?.source;
      node;
    ) {
      if (node.pos === own?.pos && node.end === own.end && ts.isFunctionLike(node)) found = node
      node = ts.forEachChild(node, (child) => (own && child.pos <= own.pos && own.end <= child.end ? child : undefined))
    }
    return { kind: "own", node: found }
  }

  #holding(checker: Checker, type: Type | undefined, depth: number): Holding {
    if (!type || type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return "any"
    if (depth > MAX_DEPTH) return "none"
    const known = this.#ofType.get(checker) ?? new Map<number, Holding>()
    this.#ofType.set(checker, known)
    // Set first, so that a type which holds itself ends the search.
    if (!known.has(type.id)) known.set(type.id, "none").set(type.id, this.#examine(checker, type, depth))
    return known.get(type.id) as Holding
  }

  #examine(checker: Checker, type: Type, depth: number): Holding {
    const inner = (part: Type | undefined): Holding => this.#holding(checker, part, depth + 1)
    const holds = (part: Type | undefined): boolean => !["any", "none"].includes(inner(part))
    if (type.flags & TypeFlags.Primitive) return "none"
    if (type.isUnionType())
      return (
        type
          .getTypes()
          .map(inner)
          .find((one) => one !== "none") ?? "none"
      )
    if (type.flags & TypeFlags.Instantiable) {
      const constraint = checker.getBaseConstraintOfType(type)
      return constraint?.id === type.id ? "none" : inner(constraint)
    }
    if (checker.isArrayLikeType(type)) return holds(type.getNumberIndexType()) ? "collection" : "none"
    if (type.isTypeReference() && isFromLib(type.getSymbol()))
      return checker.getTypeArguments(type).some(holds) ? "collection" : "none"
    const properties = type.getProperties()
    if (this.#isItem(new Set(properties.map(({ name }) => name)))) return "item"
    if (type.getCallSignatures().length > 0) return "none"
    if (properties.length === 0) return holds(type.getStringIndexType()) ? "record" : "none"
    return properties.every((property) => holds(checker.getTypeOfSymbol(property))) ? "record" : "none"
  }
}

/** The innermost node of the compiler's own tree that covers the same text. */
function ownNode({ program }: CompilerProject, node: ts.Node): Node | undefined {
  let found: Node | undefined
  for (let own: Node | undefined = program.getSourceFile(node.getSourceFile().fileName); own;) {
    if (own.pos === node.pos && own.end === node.end) found = own
    own = own.forEachChild((child) => (child.pos <= node.pos && node.end <= child.end ? child : undefined))
  }
  return found
}

function isBuiltIn(file: string): boolean {
  return file.startsWith("bundled:") || libraryOf(file)?.startsWith("@typescript/") === true
}

function isFromLib(symbol: CompilerSymbol | undefined): boolean {
  return symbol?.declarations.some(({ path }) => isBuiltIn(path)) ?? false
}

function libraryOf(file: string): string | undefined {
  const parts = file.split("/")
  const start = parts.lastIndexOf("node_modules") + 1
  return start === 0 ? undefined : parts.slice(start, start + (parts[start]?.startsWith("@") ? 2 : 1)).join("/")
}
