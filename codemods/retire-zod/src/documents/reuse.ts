// zod-to-json-schema writes a `$ref` for a schema that it meets again. A second `Schema.String` is the same object as
// the first, so such a repeat cannot be told from two schemas that are only equal.
import { effectOf } from "@zod-to-effect/inventory"
import { functionOf, memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { type Census, type Declared, valueOf } from "../census.ts"
import type { Use } from "../consumers/consumer.ts"
import { Stays } from "../step.ts"

const HIDDEN_REUSE = {
  cause: "zod-to-json-schema may refer to a repeated schema that Effect cannot tell from an equal one",
  remedy: 'Pass `$refStrategy: "none"`, which writes repeats out',
}
/** These make a node that is shared only by naming it. */
const OWN_NODES = /^(Struct|Array|NonEmptyArray|Tuple|Record|Literals?|Union|Enum|suspend|check|annotate|strict|loose)$/

export function refuseHiddenReuse({ census, origins }: Use): void {
  if (!origins) throw new Stays(HIDDEN_REUSE, "zod-to-json-schema may refer to repeats in a schema that is not known")
  for (const origin of origins) {
    const repeated = [...usesWithin(census, origin)].find(
      ([declaration, uses]) => uses.length > 1 && !(uses.every(isWhole) && isOwnNode(census, declaration)),
    )?.[0]
    const name = repeated
      ? ts.getNameOfDeclaration(repeated as ts.Declaration)?.getText()
      : repeatedAlias(census, origin)
    if (repeated || name) throw new Stays(HIDDEN_REUSE, `zod-to-json-schema refers to the repeats of ${name}`)
  }
}

/** `const Id = Schema.String` resolves as Effect's own export, under another name. */
function repeatedAlias(census: Census, root: ts.Node): string | undefined {
  const aliases = [...partsOf(census, root)].flatMap((holder) =>
    census.inventory.referencesWithin(holder).flatMap(({ node, entity }) => {
      const name = memberAccess(node)?.name ?? node.getText()
      const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node
      const isAlias =
        entity.kind === "external" && entity.specifier.startsWith("effect") && !isCalled && !entity.path.includes(name)
      return isAlias ? (functionOf(holder) ? [name, name] : [name]) : []
    }),
  )
  return aliases.find((name, index) => aliases.indexOf(name) < index)
}

/** `root`, and the declarations that it is built from. */
function partsOf(census: Census, root: ts.Node): Set<ts.Node> {
  const parts = new Set([root])
  for (const part of parts) for (const { declaration } of namedIn(census, part)) parts.add(declaration)
  return parts
}

function namedIn(
  { inventory }: Census,
  holder: ts.Node,
): Array<{ readonly node: ts.Node; readonly declaration: ts.Node }> {
  return inventory.referencesWithin(holder).flatMap((reference) => {
    const { entity, meaning, node } = reference
    if (entity.kind !== "declaration" || meaning === "type" || entity.node === holder) return []
    const unit = inventory.unitOf(reference)
    return { node, declaration: (unit?.migratedAs !== undefined && effectOf(unit)) || entity.node }
  })
}

/** The schemas and shapes that `root` is built from, with each use. One in a factory counts twice. */
function usesWithin(census: Census, root: ts.Node): Map<ts.Node, Array<ts.Node>> {
  const uses = new Map<ts.Node, Array<ts.Node>>()
  for (const holder of partsOf(census, root))
    for (const { node, declaration } of namedIn(census, holder))
      if (census.isEffect(declaration) || ts.isSpreadAssignment(node.parent))
        uses.set(declaration, [...(uses.get(declaration) ?? []), node, ...(functionOf(holder) ? [node] : [])])
  return uses
}

/** A field that is repeated without its holder may be a bare type. */
function isWhole(use: ts.Node): boolean {
  return (
    !ts.isSpreadAssignment(use.parent) &&
    !/^(fields|mapFields|extend|members|shape)$/.test(memberAccess(use.parent)?.name ?? "")
  )
}

function isOwnNode(census: Census, declaration: ts.Node): boolean {
  const builds = (written: ts.Node | undefined): boolean => {
    const call = written && unwrap(written)
    if (!call || !ts.isCallExpression(call)) return false
    const access = memberAccess(call.expression)
    const entity = census.inventory.names.resolve(call.expression)
    const name = entity?.kind === "external" ? entity.path.at(-1) : access?.name
    return name === "pipe" ? builds(access?.object) : OWN_NODES.test(name ?? "")
  }
  return ts.isClassDeclaration(declaration) || builds(valueOf(declaration as Declared))
}
