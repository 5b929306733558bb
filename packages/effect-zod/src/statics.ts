import * as Schema from "effect/Schema"
import { linksOf } from "./ast.ts"
import { markNamed } from "./sharing.ts"

/**
 * Gives a schema static members, as a class would have them. It works on a copy, because schemas such as
 * `Schema.String` are shared by everyone.
 */
export function withStatics<S extends Schema.Top, Statics extends object>(
  make: (schema: S) => Statics,
): (schema: S) => S & Statics {
  return (schema) => {
    const named = isClass(schema) ? schema : namedCopy(schema)
    return Object.assign(named, make(named))
  }
}

/** Sets the Zod schema that `zod()` gives for this schema, wherever it is nested. */
export function overrideZod<Z extends object>(
  zod: Z,
): <S extends Schema.Top>(schema: S) => S["Rebuild"] & { readonly "~zod": Z } {
  return (schema) => schema.annotate({ zod, zodLinks: linksOf(schema.ast).length }) as never
}

/** A copy whose annotations are its own, so that marking them leaves `schema` as it is. A class cannot be copied. */
export function annotatedCopy<S extends Schema.Top>(schema: S): S {
  return isClass(schema) ? schema : withMembersOf(schema, schema.annotate({}))
}

function namedCopy<S extends Schema.Top>(schema: S): S {
  const hasIdentifier = Schema.resolveAnnotations(schema)?.identifier !== undefined
  const copy = hasIdentifier ? withMembersOf(schema, schema.rebuild(schema.ast)) : annotatedCopy(schema)
  markNamed(Schema.resolveAnnotations(copy) as object)
  return copy
}

/** Some combinators, such as `toTaggedUnion`, put members on the schema that a rebuild does not carry. */
function withMembersOf<S extends Schema.Top>(schema: S, copy: Schema.Top): S {
  const extra = Object.entries(schema).filter(([key]) => !(key in copy))
  return Object.assign(copy, Object.fromEntries(extra)) as S
}

function isClass(schema: Schema.Top): boolean {
  return Object.getPrototypeOf(schema).prototype !== undefined
}
