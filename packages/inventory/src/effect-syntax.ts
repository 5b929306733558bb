// Recognises code that is already Effect, from an earlier run or written by hand.
import { dependsOn, type Entity, findInstalled, type Names, ts, unwrap } from "@zod-to-effect/project"

const BRIDGE = "effect-zod"
const BRIDGE_NAMES = new Set([
  "zod",
  "zodEach",
  "withZod",
  "withZodRef",
  "withStatics",
  "overrideZod",
  "fromZod",
  "fromZodEach",
])

/** The comment that ties a factory's Effect form to the Zod form before it. */
export function twinComment(name: string): string {
  return `/** The Effect form of \`${name}\`. */`
}

/** The name under which `node` is imported, from whatever module. Teams may re-export the bridge. */
export function importedName(names: Names, node: ts.Node): string | undefined {
  const entity = names.resolve(node)
  return entity?.kind === "external" && /^effect(-zod|-schema-extras)?($|\/)/.test(entity.specifier)
    ? [
        ...(entity.specifier.startsWith("effect/") ? [entity.specifier.slice("effect/".length)] : []),
        ...entity.path,
      ].join(".")
    : undefined
}

/** The name of the export of effect-zod that `node` is. A team's own package may pass the bridge on. */
export function bridgeName(names: Names, node: ts.Node): string | undefined {
  const entity = names.resolve(node)
  const name = entity?.kind === "external" ? entity.path.at(-1) : undefined
  if (entity?.kind !== "external" || name === undefined || !BRIDGE_NAMES.has(name)) return undefined
  const owner = entity.specifier.split("/", entity.specifier.startsWith("@") ? 2 : 1).join("/")
  if (owner === BRIDGE) return name
  const installed = findInstalled(names.project.packageOf(entity.from.path).dir, owner)
  return installed && dependsOn(installed, BRIDGE) ? name : undefined
}

/** `zod(…)` or `zodEach(…)`. */
export function bridgeCall(
  names: Names,
  written: ts.Node,
): { name: "zod" | "zodEach"; argument: ts.Expression } | undefined {
  const node = unwrap(written)
  const [argument] = ts.isCallExpression(node) ? node.arguments : []
  const name = argument && bridgeName(names, (node as ts.CallExpression).expression)
  return argument && (name === "zod" || name === "zodEach") ? { name, argument } : undefined
}

/** Whether `callee`, which names `entity`, is called to wrap Zod: effect-zod's `fromZod` and `fromZodEach`, or effect-hono's. */
export function isWrapper(names: Names, callee: ts.Node, entity: Entity): boolean {
  const name = entity.kind === "external" ? entity.path.at(-1) : undefined
  if (entity.kind !== "external" || (name !== "fromZod" && name !== "fromZodEach")) return false
  const isCalled = ts.isCallExpression(callee.parent) && callee.parent.expression === callee
  return isCalled && (entity.specifier === "effect-hono/zod" || bridgeName(names, callee) !== undefined)
}
