import { call, chain, type Code, type Entry, extra, member, options, schema, text } from "../model/code.ts"
import { type Facts, factsOf, fromParts, type Item, type Model, type StructFacts } from "../model/model.ts"
import { plain } from "../model/plain.ts"
import { either, lateBound, onMissingKey, REQUIRED } from "../model/presence.ts"
import { Kept } from "../reasons.ts"
import { withInherited } from "./object-rules.ts"
import { argument, construct } from "./params.ts"
import type { Call, RuleTable } from "./rule.ts"

/** The members of a list, with one stand-in for each spread whose length is not known. */
export function membersOf(items: ReadonlyArray<Item>): Array<Facts> {
  return items.flatMap(({ model, isSpread }) => (isSpread ? (model.members ?? []) : [factsOf(model)]))
}

export function itemsCode(items: ReadonlyArray<Item>, isBroken = false): Code {
  const [only] = items
  if (only?.isSpread && items.length === 1 && !only.node) return only.model.code
  return {
    kind: "array",
    isBroken,
    entries: items.map(({ model, isSpread, node }): Entry => ({ value: model.code, isSpread, node })),
  }
}

function unionFacts(members: ReadonlyArray<Facts>): Partial<Model> & Pick<Model, "presence"> {
  const all = <T>(parts: Array<ReadonlyArray<T> | undefined>): Array<T> | undefined =>
    parts.every((part) => part !== undefined) ? parts.flat() : undefined
  return {
    presence: either(members),
    node: "union",
    members,
    values: all(members.map(({ values }) => values)),
    variants: all(members.map(({ variants }) => variants)),
    ...fromParts(members),
    isClosed: members.some(({ isClosed }) => isClosed),
    takesBuiltIns: members.some(({ takesBuiltIns }) => takesBuiltIns),
  }
}

/** The first key that the bridge might take for a tag, which it does unless the union names its mode. */
function likelyTag(members: ReadonlyArray<Facts>): string | undefined {
  const known = members.filter(({ isOpaque }) => !isOpaque)
  if (!known.every(({ variants }) => variants?.length === 1)) return undefined
  const structs = known.map(({ variants }) => variants?.[0] as StructFacts)
  const mayBeTag = (field: Facts | undefined): boolean =>
    field !== undefined && (field.isOpaque || field.node !== undefined || !field.presence)
  const names = new Set(structs.flatMap(({ fields }) => [...fields.keys()]))
  const found = [...names].find((name) =>
    structs.every(({ fields, isOpen }) => (fields.has(name) ? mayBeTag(fields.get(name)) : isOpen)),
  )
  return found ?? (structs.every(({ isOpen }) => isOpen) ? "" : undefined)
}

function needsMode(members: ReadonlyArray<Facts>): boolean {
  const isSmall = members.length <= 3 && members.some(({ node, isOpaque }) => node === "nullish" || isOpaque)
  return (
    members.length === 1 ||
    isSmall ||
    members.every(({ node, isOpaque }) => node === "literal" || isOpaque) ||
    likelyTag(members) !== undefined
  )
}

/** Records, and Zod 3's objects, reject a `Date`, `Map` or `Set`. That matters where a later member would take it. */
function guarded(items: ReadonlyArray<Item>, { release }: Call): ReadonlyArray<Item> {
  const needsNoKey = ({ fields }: StructFacts): boolean =>
    [...fields.values()].every(({ presence }) => !presence || onMissingKey(presence, release) !== "fails")
  return items.map((item, index) => {
    const isExposed =
      !item.isSpread &&
      (item.model.isRecord || (release.major === 3 && item.model.variants?.some(needsNoKey))) &&
      items.slice(index + 1).some(({ model }) => model.takesBuiltIns)
    return isExposed
      ? { ...item, model: { ...item.model, code: call(extra(release, "notBuiltIn"), item.model.code) } }
      : item
  })
}

function union(items: ReadonlyArray<Item>, site: Call, index: number): Model {
  const members = membersOf(items)
  const mode = site.name === "xor" ? "oneOf" : needsMode(members) ? "anyOf" : undefined
  const code = call(schema("Union"), itemsCode(guarded(items, site)), options({ mode: mode && text(mode) }))
  const facts = unionFacts(members)
  const presence =
    mode === "oneOf" && facts.presence && facts.presence.undefined !== "rejects"
      ? { ...facts.presence, undefined: "runs" as const }
      : facts.presence
  return construct(site, "other", site.reader.withCastOf(site.args[0], code), { ...facts, presence }, index)
}

/** How many members take a missing tag as `undefined`, and how many fill it in. */
function looseTags(
  members: ReadonlyArray<Facts>,
  key: string,
  { node }: Call,
): { optional: number; defaulted: number } {
  const tags = members
    .filter(({ isSeveral }) => !isSeveral)
    .flatMap((one) => (one.settled?.() ?? one).variants ?? [])
    .flatMap(({ fields }) => fields.get(key)?.presence ?? [])
  if (tags.some((tag) => tag.undefined === "runs" && (tag.optIn !== "defaulted" || tag.optOut))) {
    throw new Kept("unsupported", `the tag \`${key}\` has a catch, or is both optional and defaulted`, node)
  }
  return {
    optional: tags.filter((tag) => tag.undefined === "passes").length,
    defaulted: tags.filter((tag) => tag.undefined === "runs").length,
  }
}

/** Whether only run time tells if the member does without its tag, or how many members it stands for. */
function hasUnseenTag({ presence, variants, isSeveral }: Facts, key: string): boolean {
  const tags = variants?.map(({ fields, others }) => fields.get(key) ?? others)
  if (!presence || tags?.some((tag) => tag && !tag.presence)) return true
  return isSeveral === true && (!tags || tags.some((tag) => tag && tag.presence?.undefined !== "rejects"))
}

function discriminatedUnion(site: Call): Model {
  const { reader, release, node } = site
  const keyNode = argument(site, 0)
  const key = reader.constants.valueOf(keyNode)
  const items = reader.items(argument(site, 1), release)
  const members = membersOf(items)
  if (typeof key !== "string") throw new Kept("dynamic", "the discriminator is not a constant", keyNode)

  const hasNoValues = ({ fields, isOpen }: StructFacts): boolean =>
    fields.has(key) ? /^(string|number|array|object)$/.test(fields.get(key)?.family ?? "") : !isOpen
  if (members.some(({ variants }) => variants?.some(hasNoValues)))
    throw new Kept(
      "unsupported",
      `a member has no literal under \`${key}\`, so Zod throws when it parses an object`,
      node,
    )
  const tags = members.flatMap(({ variants = [], isSeveral }) =>
    isSeveral ? [] : [...new Set(variants.flatMap(({ fields }) => fields.get(key)?.values ?? []))],
  )
  if (new Set(tags).size < tags.length)
    throw new Kept("release-quirk", `two members have the same value under \`${key}\``, node)
  const { optional, defaulted } = looseTags(members, key, site)
  if (optional > 0 && optional + defaulted > 1)
    throw new Kept("release-quirk", `several members do without the tag \`${key}\``, node)
  reader.afterwards(() => {
    const now = looseTags(members, key, site)
    if (now.optional !== optional || now.defaulted !== defaulted)
      throw new Kept("recursion", `a recursive member does without the tag \`${key}\``, node)
  })
  const isPlain = ({ struct, isWorded, isOpaque }: Facts): boolean => {
    const tag = struct?.fields.get(key)
    return !isWorded && !isOpaque && !struct?.isOpen && tag?.node?.startsWith("literal") === true && !tag.isWorded
  }
  const isEvident =
    members.length > 1 &&
    members.every(isPlain) &&
    likelyTag(members) === key &&
    !items.some(({ model }) => model.isSuspended)
  let code = call(schema("Union"), itemsCode(items))
  if (!isEvident) code = call(member(code, "annotate"), options({ discriminator: reader.fragment(keyNode) }))
  if (members.some((one) => hasUnseenTag(one, key)))
    code = chain(code, "pipe", lateBound(release, "byTag", reader.fragment(keyNode)))
  else if (defaulted > (release.since("4.5") ? 1 : 0))
    code = chain(code, "pipe", call(extra(release, "requireTag"), reader.fragment(keyNode)))
  return construct(
    site,
    "other",
    reader.withCastOf(site.args[1], code),
    { ...unionFacts(members), presence: REQUIRED },
    2,
  )
}

function intersection(first: Model, second: Model, site: Call): Model {
  const [left, right] = [first, second].map((side) => (side.isClass || side.holdsClass ? plain(side) : side)) as [
    Model,
    Model,
  ]
  const { release, reader, node } = site
  const isExcused = (side: Model): unknown =>
    side.isClosed || side.settled || !side.presence || (side.holdsClosed && !release.since("4.5"))
  if (release.since("4.3.2") && [left, right].some(isExcused)) {
    throw new Kept(
      "release-quirk",
      `Zod ${release.version} lets one side of an intersection excuse the other's unknown keys`,
      node,
    )
  }
  reader.needsPlain(left)
  reader.needsPlain(right)
  const sides = [left.presence, right.presence]
  const both = (value: "undefined" | "null"): "rejects" | "runs" =>
    sides.some((side) => side?.[value] === "rejects") ? "rejects" : "runs"
  const code = call(extra(release, "intersection"), left.code, right.code)
  return construct(
    site,
    "other",
    code,
    { presence: { undefined: both("undefined"), null: both("null") }, ...fromParts([left, right]) },
    2,
  )
}

/** In Zod 3, `.or()` and `.and()` give the result the description and message of the left side. */
function inheriting(model: Model, self: Model, site: Call): Model {
  if (site.release.major === 4) return model
  if (self.isWorded)
    throw new Kept("release-quirk", `in Zod 3 \`.${site.name}()\` inherits the message of its left side`, site.node)
  return self.description ? withInherited(model, self, site) : model
}

const TAGGED = 'z.object({ type: z.literal("a") }), z.object({ type: z.literal("b"), n: z.number() })'
const SIDES = ["z.object({ a: z.string() })", "z.object({ b: z.number() })"]

export const unionRules: RuleTable = {
  title: "Unions and intersections",
  constructors: [
    {
      names: ["union"],
      example: "z.union([z.string(), z.number()])",
      read: (site) => union(site.reader.items(argument(site, 0), site.release), site, 1),
    },
    {
      names: ["xor"],
      example: "z.xor([z.number(), z.int()])",
      major: 4,
      read: (site) => union(site.reader.items(argument(site, 0), site.release), site, 1),
    },
    { names: ["discriminatedUnion"], example: `z.discriminatedUnion("type", [${TAGGED}])`, read: discriminatedUnion },
    {
      names: ["intersection"],
      example: `z.intersection(${SIDES.join(", ")})`,
      read: (site) => intersection(site.reader.schema(argument(site, 0)), site.reader.schema(argument(site, 1)), site),
    },
  ],
  methods: [
    {
      names: ["or"],
      on: "any",
      example: "z.string().or(z.number())",
      read(self, site) {
        const items = [self, site.reader.schema(argument(site, 0))].map((model) => ({ model, isSpread: false }))
        return inheriting(union(items, { ...site, args: [] }, 0), self, site)
      },
    },
    {
      names: ["and"],
      on: "any",
      example: `${SIDES[0]}.and(${SIDES[1]})`,
      read: (self, site) => inheriting(intersection(self, site.reader.schema(argument(site, 0)), site), self, site),
    },
  ],
}
