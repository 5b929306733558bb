import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { acceptPlain } from "./accept-plain.ts"
import { asFirstParameter, parserOf } from "./ast.ts"
import { type NodeRecipe, RECIPE } from "./recipe.ts"
import { toPlain } from "./to-plain.ts"
import type { Wrapper } from "./wrapper.ts"

export interface asPlain<S extends Schema.Constraint> extends Wrapper<asPlain<S>, "same", S> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
}

/** Decodes to plain objects wherever `self` holds a class, for a later step that could tell the difference. */
export function asPlain<S extends Schema.Constraint>(self: S): asPlain<S> {
  const run: SchemaAST.Declaration["run"] = ([inner = self.ast]) => {
    // On the type side a class takes only its instances, which these values are not.
    const parse = parserOf(
      inner === self.ast ? inner : SchemaAST.flip(acceptPlain(Schema.make<Schema.Top>(SchemaAST.flip(inner))).ast),
    )
    return (input, _, options) => Effect.mapEager(parse(input, options), toPlain)
  }
  const annotations = { [RECIPE]: { kind: "message" } satisfies NodeRecipe, toCodec: asFirstParameter }
  return Schema.make(new SchemaAST.Declaration([self.ast], run, annotations))
}
