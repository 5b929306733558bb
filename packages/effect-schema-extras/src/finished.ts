// Effect parses what a link gives with the schema's type side. Where the link gives finished values that second pass
// does harm: a union may pick another member and strip keys, a callback runs twice, and a default meets checks.
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { enclose } from "./ast.ts"
import { copy } from "./parts.ts"

const SCALAR = /^(String|Number|Boolean|BigInt|Literal|Enum|Null|Undefined|Unknown|Any)$/

/** Whether parsing with `type` gives its input back, and runs none of the user's code. */
export function isInert(type: SchemaAST.AST): boolean {
  if (type.checks?.some((check) => !check.annotations?.representation)) return false
  return type._tag === "Union" ? type.options?.mode !== "oneOf" && type.types.every(isInert) : SCALAR.test(type._tag)
}

export interface Beside {
  readonly expected: string
  /** For values that decoding gives although `type` refuses them. */
  readonly admits?: (value: unknown) => boolean
  /** Whether decoding may give `undefined` although `type` refuses it. */
  readonly addsUndefined?: boolean
}

/** The target of a link that gives finished values. Decoding takes them as they are, and all else sees `type`. */
export function finished(type: SchemaAST.AST, { expected, admits, addsUndefined = false }: Beside): SchemaAST.AST {
  const run: SchemaAST.Declaration["run"] = ([witness]) =>
    witness?.encoding?.[0].transformation.decode === FORWARD
      ? Effect.succeed
      : (input, ast) => (admits?.(input) ? Effect.succeed(input) : Effect.fail(new SchemaIssue.InvalidType(ast)))
  return enclose(new SchemaAST.Declaration([WITNESS], run, { expected, addsUndefined, toCodec: () => NOTHING }), type)
}

const FORWARD = /* @__PURE__ */ SchemaGetter.transform((value) => value)

/** Tells a declaration whether it decodes: `toType` strips the link of its type parameter, and `flip` turns it round. */
const WITNESS = /* @__PURE__ */ (() => {
  const transformation = new SchemaTransformation.Transformation(FORWARD, SchemaGetter.passthrough())
  return copy(Schema.Never.ast, { encoding: [new SchemaAST.Link(Schema.Never.ast, transformation)] })
})()

/** The declaration adds no value to arbitraries or documents. */
const NOTHING = /* @__PURE__ */ (() => new SchemaAST.Link(Schema.Never.ast, SchemaTransformation.passthrough()))()
