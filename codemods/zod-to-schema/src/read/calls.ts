// Finds the rule, or the factory, for a call.
import { bridgeCall, OLDEST_ZOD, ownerOf, type Release } from "@zod-to-effect/inventory"
import { isAtLeast, memberAccess, ts, unwrap } from "@zod-to-effect/project"
import { source } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { named } from "../model/objects.ts"
import { HoldsClass, plain } from "../model/plain.ts"
import { excerpt, Kept, StillReading } from "../reasons.ts"
import { CHECK_FORMS, findConstructor, findMethod, FUNCTION_FORMS } from "../rules/catalogue.ts"
import type { Call, MethodRule } from "../rules/rule.ts"
import { STAYS } from "../rules/without-rule.ts"
import { readEntries, readList } from "./containers.ts"
import { EffectFacts } from "./effect-facts.ts"
import { callFactory } from "./factories.ts"
import type { UnitReader } from "./unit-reader.ts"

export function readCall(reader: UnitReader, node: ts.CallExpression): Model {
  const { names, zod, classifier } = reader.inventory
  const callee = node.expression
  const entity = names.resolve(callee)
  const found = zod.nameOf(entity)
  if (found) return construct(reader, found.path.join("."), found.release, node)
  const factory = entity && reader.inventory.unitOf({ entity })
  if (factory?.kind === "factory") return callFactory(reader, factory, node)
  if (classifier.ofExpression(node) === "list") return readList(reader, node, reader.release)
  const derived = bridgeCall(names, node)
  if (derived) return derivedInPlace(reader, node, derived)
  const entries = readEntries(reader, node)
  if (entries) return entries
  const access = memberAccess(callee)
  if (access && entity?.kind !== "declaration")
    return apply(reader, reader.receiver(access.object as ts.Expression), access.name, node, 0)
  if (entity?.kind === "external")
    throw new Kept("external-schema", `${excerpt(callee)} comes from "${entity.specifier}"`, node)
  throw new Kept("dynamic", `${excerpt(callee)} is not a factory that can be read`, node)
}

/** Applies `z.minLength(1)` and its like, as the method that does the same. */
export function applyZodCheck(reader: UnitReader, self: Model, check: ts.Expression): Model | undefined {
  const node = unwrap(check)
  const found = ts.isCallExpression(node)
    ? reader.inventory.zod.nameOf(reader.inventory.names.resolve(node.expression))
    : undefined
  const name = found?.path.join(".")
  return name === undefined
    ? undefined
    : apply(reader, self, CHECK_FORMS.get(name) ?? name, node as ts.CallExpression, 0)
}

/** `zod(Schema.Struct(…))`, which `--inline` leaves. */
function derivedInPlace(
  reader: UnitReader,
  node: ts.CallExpression,
  { name, argument }: { readonly name: string; readonly argument: ts.Expression },
): Model {
  const { inventory, release, owner } = reader
  if (inventory.holdsOverride(owner.kind === "static" ? ownerOf(owner) : argument))
    throw new Kept("hand-written-zod", `\`overrideZod\` sets a part of ${excerpt(argument)} by hand`, node)
  if (name !== "zod" || node.arguments.length > 1)
    throw new Kept("effect-schema", `${excerpt(node)} is derived in place`, node)
  return named(new EffectFacts(inventory.names, inventory.constants, release).ofWhole(argument), source(argument))
}

function construct(reader: UnitReader, name: string, release: Release, node: ts.CallExpression): Model {
  if (!isAtLeast(release.version, OLDEST_ZOD))
    throw new Kept("release-quirk", `Zod ${release.version} is older than ${OLDEST_ZOD}`, node)
  if (release.version !== reader.release.version)
    throw new Kept("mixed-releases", `it uses both Zod ${release.version} and ${reader.release.version}`, node)
  const method = FUNCTION_FORMS.get(name)
  if (method && node.arguments[0]) return apply(reader, reader.receiver(node.arguments[0]), method, node, 1)
  const rule = findConstructor(name)
  if (!rule) throw withoutRule(name, node)
  return rule.read(siteOf(reader, name, node, 0, release))
}

function apply(reader: UnitReader, self: Model, name: string, node: ts.CallExpression, skip: number): Model {
  const rule = findMethod(name, self.family)
  const applied = (receiver: Model): Model =>
    (rule as MethodRule).read(receiver, siteOf(reader, name, node, skip, self.release))
  try {
    if (rule) return applied(self)
  } catch (error) {
    if (!(error instanceof HoldsClass) || error.model !== self) throw error
    return applied(plain(self))
  }
  if (self.settled) throw new StillReading(node)
  throw self.presence
    ? withoutRule(name, node)
    : new Kept("effect-schema", `it is not known what \`.${name}()\` applies to`, node)
}

function siteOf(reader: UnitReader, name: string, node: ts.CallExpression, skip: number, release: Release): Call {
  if (node.arguments.some(ts.isSpreadElement))
    throw new Kept("dynamic", `the arguments of \`${name}()\` are spread`, node)
  return { name, args: node.arguments.slice(skip), node, release, reader }
}

function withoutRule(name: string, node: ts.Node): Kept {
  const why = STAYS.get(name)
  const isKnown = findMethod(name) !== undefined
  return new Kept(
    "unsupported",
    why
      ? `\`${name}()\`: ${why}`
      : isKnown
        ? `\`.${name}()\` is used on a schema whose kind is not known`
        : `\`${name}()\` has no rule`,
    node,
  )
}
