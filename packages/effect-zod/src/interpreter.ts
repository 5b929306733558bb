import * as SchemaAST from "effect/SchemaAST"
import { linksOf } from "./ast.ts"
import { applyCheck } from "./checks.ts"
import { type Deriver, type Place, UnderivableError } from "./deriver.ts"
import type { Dialect, Metadata } from "./dialect.ts"
import { Ids, isMadeOfClass } from "./ids.ts"
import { deriveLink, deriveRecipe } from "./links.ts"
import { metadataOf } from "./metadata.ts"
import { deriveNode } from "./nodes.ts"
import type { TypeMessage } from "./recipe.ts"
import { annotationsOf, type Layer, SharedInstances } from "./sharing.ts"
import { derivesOptional, optionalInner } from "./unions.ts"

/** Walks an Effect AST: an override first, then the transformation or node, then each check with its annotations. */
export class Interpreter<Z> implements Deriver<Z> {
  readonly dialect: Dialect<Z>
  readonly #shared = new SharedInstances<Z>()
  readonly #ids = new Ids<Z>()

  constructor(dialect: Dialect<Z>) {
    this.dialect = dialect
  }

  value(ast: SchemaAST.AST, place: Place): Z {
    const schema = this.#checked(ast, place)
    const annotations = ast.context?.annotations
    if (!annotations) return schema
    const required = annotations.errorMap === undefined ? annotations.messageMissingKey : undefined
    const worded =
      required === undefined
        ? schema
        : this.dialect.withError(schema, { required, invalid: ast.annotations?.message as string | undefined })
    return this.#describe(worded, metadataOf(annotations), place)
  }

  key(ast: SchemaAST.AST, place: Place): Z {
    const schema = this.value(ast, place)
    if (!SchemaAST.isOptional(ast)) return optionalInner(ast) ? this.dialect.requiredKey(schema) : schema
    return derivesOptional(ast, this.dialect.major) ? schema : this.dialect.optionalKey(schema)
  }

  #checked(ast: SchemaAST.AST, place: Place): Z {
    const whole = { ast, depth: ast.checks?.length ?? 0 }
    if (linksOf(ast).length === 0) return this.#layer(whole, place, () => deriveNode(this, ast, place))
    const native = deriveRecipe(this, ast, place)
    if (native) return this.#layer(whole, place, () => native)
    // The checks of a transformed schema belong to its decoded side, and its annotations to the whole.
    return this.#shared.get(
      whole,
      () => this.#override(whole) ?? this.#annotate(deriveLink(this, ast, place), whole, place),
    )
  }

  #layer(layer: Layer, place: Place, base: () => Z): Z {
    return this.#shared.get(layer, () => {
      const { ast, depth } = layer
      const override = this.#override(layer)
      if (override) return override
      const check = ast.checks?.[depth - 1]
      const schema = check
        ? applyCheck(this, this.#layer({ ast, depth: depth - 1 }, place, base), check, ast)
        : this.#worded(base(), ast)
      return this.#annotate(schema, layer, place)
    })
  }

  #override(layer: Layer): Z | undefined {
    const { zod, zodLinks } = annotationsOf(layer) ?? {}
    // Effect keeps annotations when it adds a transformation around a node, or strips one from it.
    const isStale = zodLinks !== undefined && zodLinks !== linksOf(layer.ast).length
    return isStale ? undefined : (zod as Z | undefined)
  }

  #worded(schema: Z, { annotations }: SchemaAST.AST): Z {
    const error = (
      annotations?.errorMap === undefined ? annotations?.message : annotations.errorMap
    ) as TypeMessage | null
    const worded = error ? this.dialect.withError(schema, error) : schema
    const unexpected = annotations?.messageUnexpectedKey
    return typeof unexpected === "string" ? this.dialect.withUnexpectedKeyError(worded, unexpected) : worded
  }

  #annotate(own: Z, layer: Layer, place: Place): Z {
    const schema = this.#extended(own, layer, place)
    const annotations = annotationsOf(layer)
    const metadata = metadataOf(isMadeOfClass(layer) ? { ...annotations, identifier: undefined } : annotations)
    if (metadata?.id === undefined) return this.#describe(schema, metadata, place)
    const unnamed = Object.keys(metadata.entries).length > 0 ? { entries: metadata.entries } : undefined
    const original = this.#ids.originalOf(metadata.id, layer)
    if (original) return this.#describe(original, unnamed, place)
    if (this.#ids.isTaken(metadata.id, layer)) return this.#describe(schema, unnamed, place)
    return this.#ids.give(metadata.id, layer, this.#describe(schema, metadata, place))
  }

  /** An `.openapi()` object has an `extend` of its own, which records where the new object comes from. */
  #extended(schema: Z, layer: Layer, place: Place): Z {
    const parent = annotationsOf(layer)?.openapiExtends as { readonly ast: SchemaAST.AST } | undefined
    const { shape } = schema as { readonly shape?: object }
    const base = parent && (this.value(parent.ast, place) as { extend?(shape: object): Z })
    return shape && base?.extend ? base.extend(shape) : schema
  }

  #describe(schema: Z, metadata: Metadata | undefined, place: Place): Z {
    try {
      return metadata ? this.dialect.withMetadata(schema, metadata) : schema
    } catch (error) {
      throw new UnderivableError(place, (error as Error).message)
    }
  }
}
