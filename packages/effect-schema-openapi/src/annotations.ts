// What a schema says about itself, carried through Effect's generator in annotations of our own.
import * as Exit from "effect/Exit"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { isClass } from "./classes.ts"
import { copy } from "./copy.ts"
import { bridgedNameAs, nameAsOf } from "./names.ts"

export const KEYWORDS = "~keywords"
export const OVERRIDE = "~override"
export const NAME = "~name"
/** An identifier that is no name, unless the schema turns out to need one because it holds itself. */
export const SPARE_NAME = "~spareName"

type Annotations = Schema.Annotations.Annotations
export type Keywords = Record<string, unknown>

export type Names = "effect" | "zod" | "given"

const PLAIN = [
  "title",
  "description",
  "deprecated",
  "readOnly",
  "writeOnly",
  "format",
  "contentEncoding",
  "contentMediaType",
]
/** What metadata for Zod's generators holds besides keywords. */
const NOT_KEYWORDS = new Set(["id", "ref", "param"])

/** Effect puts annotations on the last check, so those of a node and of its checks are read together. */
export function annotationsOf(ast: SchemaAST.AST): Annotations {
  const fromChecks = (ast.checks ?? []).map(({ annotations }) => annotations)
  const identifier = (ast.checks?.at(-1) ?? ast).annotations?.identifier
  return Object.assign({}, ast.annotations, ...fromChecks, { identifier })
}

/** `body` with the last identifier that `ast` had, before a check or as a class that is written out in place. */
export function withSpareName(body: SchemaAST.AST, ast: SchemaAST.AST): SchemaAST.AST {
  const identifier = [ast, ...(ast.checks ?? [])].map(({ annotations }) => annotations?.identifier).findLast(Boolean)
  const mayHoldItself = (node: SchemaAST.AST): boolean =>
    node._tag === "Union" ? node.types.some(mayHoldItself) : /^(Objects|Arrays|Suspend)$/.test(node._tag)
  if (identifier === undefined || body.annotations?.[NAME] !== undefined || !mayHoldItself(body)) return body
  return copy(body, { annotations: { ...body.annotations, [SPARE_NAME]: identifier } })
}

/** A class has an identifier whether or not a name was wanted, so there one in the metadata comes first. */
export function nameOf(annotations: Annotations, names: Names): string | undefined {
  const { meta } = annotations
  const isHidden = names !== "effect" && (names === "zod" ? bridgedNameAs : nameAsOf)(annotations) === "none"
  const identifier = isHidden ? undefined : annotations.identifier
  const { id, ref } = (meta ?? {}) as Keywords
  return (isClass(annotations) ? [id, ref, identifier] : [identifier, id, ref]).find((name) => typeof name === "string")
}

/** `toWire` gives the JSON form of a default or example, which is written as a decoded value. */
export function keywordsOf(annotations: Annotations | undefined, toWire: (value: unknown) => unknown): Keywords {
  if (!annotations) return {}
  const { examples, meta, openapi } = annotations
  const all: Keywords = {
    ...Object.fromEntries(PLAIN.map((key) => [key, annotations[key]])),
    default: annotations.default === undefined ? undefined : toWire(annotations.default),
    examples: Array.isArray(examples) ? examples.map(toWire) : undefined,
    ...(meta as Keywords | undefined),
    ...(openapi as Keywords | undefined),
  }
  return asJson(Object.fromEntries(Object.entries(all).filter(([key]) => !NOT_KEYWORDS.has(key)))) as Keywords
}

/** `ast` with more keywords, and with `name` in place of any that it had. */
export function described(ast: SchemaAST.AST, keywords: Keywords, name: string | undefined): SchemaAST.AST {
  if (name === undefined && Object.keys(keywords).length === 0) return ast
  // A named schema stays as it is, and is referred to.
  const isNamed = ast.annotations?.[NAME] !== undefined && ast.annotations[NAME] !== name
  const target = isNamed ? Schema.Union([Schema.make<Schema.Top>(ast)]).ast : ast
  const earlier = target.annotations?.[KEYWORDS] as Keywords | undefined
  const annotations = {
    ...target.annotations,
    [KEYWORDS]: { ...earlier, ...keywords },
    ...(name !== undefined && { [NAME]: name }),
  }
  return copy(target, { annotations })
}

export function encoder(ast: SchemaAST.AST): (value: unknown) => unknown {
  return (value) => {
    const encoded = Schema.encodeUnknownExit(Schema.make<Schema.Codec<unknown>>(ast))(value)
    return Exit.isSuccess(encoded) && encoded.value !== undefined ? encoded.value : value
  }
}

export function asJson(value: unknown): unknown {
  const text = JSON.stringify(value, (_, part) => (typeof part === "bigint" ? undefined : part))
  return text === undefined ? undefined : JSON.parse(text)
}
