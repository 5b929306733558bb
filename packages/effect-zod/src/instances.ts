// Zod holds plain objects where Effect holds instances of classes. These go from one to the other.
import * as Exit from "effect/Exit"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaParser from "effect/SchemaParser"
import { constructionOf, copy, fieldsOf, isClass, schemaOf, someNode } from "./ast.ts"

type AST = SchemaAST.AST
export type Change = (value: unknown) => unknown

/** For a value of the type of `ast`: a filter or getter that was written for classes may call their methods. */
export function reviver(ast: () => AST): Change {
  return withClasses(ast, (type) => {
    const decode = SchemaParser.decodeUnknownExit(schemaOf(copy(constructing(type, new Map()), { checks: undefined })))
    return (value) => {
      // Checks tell the members of a union apart, but Zod also runs a filter after another has failed.
      const checked = decode(value)
      const made = Exit.isSuccess(checked) ? checked : decode(value, { disableChecks: true })
      return Exit.isSuccess(made) ? made.value : value
    }
  })
}

/** For a value of the type of `ast`: Zod would take the methods of an instance for keys. */
export function flattener(ast: () => AST): Change {
  return withClasses(ast, () => toPlain)
}

/** Turns the instances of schema classes in a decoded value into plain objects. */
function toPlain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toPlain)
  if (typeof value !== "object" || value === null) return value
  const { ast, fields = {} } = (value.constructor ?? {}) as { readonly ast?: unknown; readonly fields?: object }
  if (Object.getPrototypeOf(value) !== Object.prototype && !SchemaAST.isAST(ast)) return value
  // An error does not list its `message` and `cause`.
  const keys = new Set([...Object.keys(value), ...Object.keys(fields).filter((key) => Object.hasOwn(value, key))])
  return Object.fromEntries(Array.from(keys, (key) => [key, toPlain(value[key as keyof object])]))
}

/** It waits for the first value, because it follows suspensions. */
function withClasses(ast: () => AST, make: (type: AST) => Change): Change {
  let change: Change | undefined
  const first = (): Change => (someNode(ast(), isClass, true) ? make(ast()) : (value) => value)
  return (value) => (change ??= first())(value)
}

/** The decoded side of `type`, in which each class is decoded from its fields. Effect's `make` does not look into an `Option` or a `Map`. */
function constructing(type: AST, done: Map<AST, AST>): AST {
  const inner = (child: AST): AST => constructing(child, done)
  const changes = (): Record<string, unknown> => {
    switch (type._tag) {
      case "Declaration":
        if (!isClass(type)) return { typeParameters: type.typeParameters.map(inner) }
        return { encoding: [constructionOf(type, copy(inner(fieldsOf(type)), { context: type.context })).link] }
      case "Objects":
        return {
          propertySignatures: type.propertySignatures.map(
            (one) => new SchemaAST.PropertySignature(one.name, inner(one.type)),
          ),
          indexSignatures: type.indexSignatures.map(
            (one) => new SchemaAST.IndexSignature(SchemaAST.toType(one.parameter), inner(one.type)),
          ),
        }
      case "Arrays":
        return { elements: type.elements.map(inner), rest: type.rest.map(inner) }
      case "Union":
        return { types: type.types.map(inner) }
      case "Suspend":
        return { thunk: () => inner(type.thunk()) }
      default:
        return {}
    }
  }
  if (!done.has(type)) done.set(type, copy(type, { encoding: undefined, encodingChecks: undefined, ...changes() }))
  return done.get(type) as AST
}
