// An instance costs more to make and to copy than its fields cost to decode, and Effect's compilers stop at each class.
// So a caller that wants plain objects decodes with a twin of the schema, which has structs for its classes.
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { copy, isClass, mappedParts, memoized, partsOf } from "./parts.ts"
import { isGate, recipeIn } from "./recipe.ts"
import { addsNothing, toPlain } from "./to-plain.ts"

type AST = SchemaAST.AST

/** Links from the schema that a helper wraps. They hand on what it gives, and their other end is not parsed. */
const FROM_INNER = /^(default|fallback|missingAsUndefined|optionalOrDefault)$/
/** Links that come before the schema. */
const BEFORE_INNER = /^(inputDefault|preprocess|gate)$/

/** Whether a class, known by its transformation, adds nothing to its fields. Only an instance tells. */
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>()

export interface TwinOptions {
  /** For a caller that words a failure itself. Gates only add messages. */
  readonly dropsGates?: boolean
}

/** Keeps what `derive` makes of each schema's twin, which decodes to what `toPlain` makes of the schema's result. */
export function perTwin<T>(
  derive: (twin: Schema.Codec<unknown>) => T,
  options: TwinOptions = {},
): (schema: Schema.Constraint) => T {
  const derived = new WeakMap<object, T>()
  return (schema) => {
    let result = derived.get(schema)
    if (result === undefined) {
      const twin = twinOf(schema.ast, options, () => derived.delete(schema))
      derived.set(schema, (result = derive(Schema.make(twin))))
    }
    return result
  }
}

/** `outdate` is called when a better twin can be made. */
function twinOf(root: AST, { dropsGates }: TwinOptions, outdate: () => void): AST {
  const twin: (ast: AST) => AST = memoized((ast) => {
    if (!mayHoldClass(ast) && !(dropsGates && holdsGate(ast))) return ast
    if (mayHoldClass(ast) && maySeeInstances(ast)) return followedBy(ast, toPlain)
    if (isClass(ast)) return ofClass(ast, ast.encoding?.[0] as SchemaAST.Link)
    const links = (ast.encoding ?? []).filter((link) => !(dropsGates && isGate(link)))
    const isFromInner = FROM_INNER.test(kindOf(links[0]))
    const encoding = links.map((link, index) =>
      isFromInner && index === 0 ? new SchemaAST.Link(twin(link.to), link.transformation) : link,
    )
    return copy(ast, { ...(!isFromInner && mappedParts(ast, twin)), encoding: links[0] && encoding })
  })

  const ofClass = (ast: AST, { to, transformation }: SchemaAST.Link): AST => {
    if (verdicts.get(transformation)) return copy(twin(to), { context: ast.context })
    return followedBy(ast, (instance) => {
      if (!verdicts.has(transformation)) verdicts.set(transformation, addsNothing(instance as object, to))
      if (verdicts.get(transformation)) outdate()
      return toPlain(instance)
    })
  }
  return twin(root)
}

/** Whether the node itself may run code that could tell an instance from its fields. */
function maySeeInstances(ast: AST): boolean {
  if (isClass(ast)) return ast.encoding?.length !== 1 || ast.checks !== undefined
  const isBlind = ({ annotations }: SchemaAST.Check<never>): boolean =>
    /^(bound|frozen|defined)$|(Length|NonEmpty)$/.test(
      recipeIn(annotations)?.kind ?? annotations?.representation?.id ?? "",
    )
  const handsOn = (link: SchemaAST.Link, index: number): boolean =>
    BEFORE_INNER.test(kindOf(link)) || (index === 0 && FROM_INNER.test(kindOf(link)))
  const isOpaque = ast._tag === "Declaration" && recipeIn(ast.annotations)?.kind !== "message"
  return isOpaque || !(ast.checks ?? []).every(isBlind) || !(ast.encoding ?? []).every(handsOn)
}

function holding(test: (ast: AST) => boolean): (ast: AST) => boolean {
  const holds: (ast: AST) => boolean = memoized(
    (ast) => test(ast) || partsOf(ast).some(holds) || (ast.encoding ?? []).some(({ to }) => holds(to)),
  )
  return holds
}

const mayHoldClass = /* @__PURE__ */ holding((ast) => isClass(ast) || ast._tag === "Suspend")
const holdsGate = /* @__PURE__ */ holding((ast) => (ast.encoding ?? []).some(isGate))

function kindOf(link: SchemaAST.Link | undefined): string {
  return recipeIn(link?.transformation)?.kind ?? ""
}

function followedBy(ast: AST, change: (value: unknown) => unknown): AST {
  const step = new SchemaTransformation.Transformation(SchemaGetter.transform(change), SchemaGetter.passthrough())
  return copy(Schema.Unknown.ast, { context: ast.context, encoding: [new SchemaAST.Link(ast, step)] })
}
