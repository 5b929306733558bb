import { call, type Code, type Entry, extra, list, member, sameCode, schema } from "../model/code.ts"
import { factsOf, fromParts, type Item, type Model } from "../model/model.ts"
import { isOrdinary, presenceOf, valueCode } from "../model/presence.ts"
import { excerpt, Kept } from "../reasons.ts"
import { countBound, withBound } from "./bounds.ts"
import { addSimpleCheck, argument, construct } from "./params.ts"
import type { Call, MethodRule, RuleTable } from "./rule.ts"

const mutable = (code: Code): Code => ({ kind: "mutable", of: "array", code })

function array(element: Model, site: Call, index: number): Model {
  return construct(
    site,
    "array",
    mutable(call(schema("Array"), element.code)),
    { inner: element, wrapper: "array", element: factsOf(element), ...fromParts([element]) },
    index,
  )
}

/** Zod 3 types such an array as having a first element. In Effect a default would stand in for a missing one. */
function nonEmpty(self: Model, site: Call): Model {
  const isBare =
    self.inner?.presence &&
    !self.inner.presence.bare &&
    sameCode(self.code, mutable(call(schema("Array"), self.inner.code)))
  if (site.release.major === 4 || !isBare || site.args[0]) return countBound(self, site, "Length")
  return { ...withBound(self, "min", site), code: mutable(call(schema("NonEmptyArray"), self.inner?.code)) }
}

/** Zod 4 lets trailing elements be missing by rules that change between releases; plain optional ones agree in all. */
function tupleElements(items: ReadonlyArray<Item>, hasRest: boolean, { release, node }: Call): Array<Entry> {
  if (items.some(({ isSpread }) => isSpread)) throw new Kept("dynamic", "the elements of a tuple are spread", node)
  const needed = release.major === 3 ? items.length : items.findLastIndex(({ model }) => isOrdinary(model)) + 1
  const tail = items.slice(needed).map(({ model }) => model)
  const isOptional = tail.every(({ optionalOf }) => optionalOf && isOrdinary(optionalOf))
  if (needed === 0 && tail.length > 0 && !release.since("4.1.13"))
    throw new Kept("release-quirk", `Zod ${release.version} miscounts a tuple whose elements are all optional`, node)
  const isRequired =
    release.since("4.4") && !hasRest && tail.every((model) => !presenceOf(model).optIn && !presenceOf(model).optOut)
  if (!isOptional && !isRequired)
    throw new Kept("release-quirk", "a tuple ends in an element that has a default or takes undefined", node)
  return items.map(({ model, node: written }, index) => ({
    value: index >= needed && isOptional ? (model.field ?? call(schema("optionalKey"), model.code)) : valueCode(model),
    node: written,
  }))
}

function tuple(items: ReadonlyArray<Item>, rest: Model | undefined, site: Call, index: number): Model {
  const entries = tupleElements(items, rest !== undefined, site)
  const fixed = call(schema("Tuple"), { kind: "array", entries })
  // One element and the same schema as rest is how Effect spells a non-empty array, so the rest gets a node of its own.
  const isAlike = rest && entries.length === 1 && entries[0] && mayShareNode(entries[0].value, rest.code)
  const restCode = rest && (isAlike ? call(member(rest.code, "annotate"), "{}") : rest.code)
  const code = restCode ? call(schema("TupleWithRest"), fixed, list([restCode])) : fixed
  return construct(
    site,
    "tuple",
    mutable(code),
    { items, ...fromParts([rest, ...items.map(({ model }) => model)]) },
    index,
  )
}

function mayShareNode(a: Code, b: Code): boolean {
  const isNamed = (code: Code): boolean => typeof code === "string" || code.kind !== "call"
  return (
    sameCode(a, b) ||
    (isNamed(a) &&
      isNamed(b) &&
      !(
        typeof a === "object" &&
        a.kind === "member" &&
        typeof b === "object" &&
        b.kind === "member" &&
        sameCode(a.object, b.object)
      ))
  )
}

/** An argument that Zod tells from params at run time, and that must not be wrapped if it is those. */
function schemaOrParams(site: Call, index: number): Model {
  const { reader } = site
  const node = argument(site, index)
  const model = reader.schema(node)
  if (
    model.isForeign &&
    !reader.isSchema(node) &&
    (reader.sorts.of(node).includes("unknown") || !reader.sorts.mayHaveKey(node, "safeParse"))
  )
    throw new Kept("dynamic", `no type tells that ${excerpt(node)} is a schema`, node)
  return model
}

function record(site: Call): Model {
  const { reader, release, args, name, node } = site
  const hasKey = args[1] !== undefined && reader.mayBeSchema(args[1])
  const key = hasKey ? reader.schema(argument(site, 0)) : undefined
  const value = release.major === 3 && hasKey ? schemaOrParams(site, 1) : reader.schema(argument(site, hasKey ? 1 : 0))
  const values: Code = { kind: "mutable", of: "record", code: valueCode(value) }
  const more = { ...fromParts([value]), isRecord: true }
  if (!key || (sameCode(key.code, schema("String")) && name === "record")) {
    return construct(site, "other", call(schema("Record"), schema("String"), values), more, hasKey ? 2 : 1)
  }

  const isFinite =
    key.node === "literal" ||
    key.node === "literals" ||
    (key.node === "union" && key.members?.every((one) => one.node?.startsWith("literal")))
  const takesNumbers = key.family === "number" || key.values?.some((one) => typeof one !== "string")
  if (
    key.isOpaque ||
    key.converts ||
    key.normalizes === "freely" ||
    key.members?.some(({ normalizes }) => normalizes) ||
    (!isFinite &&
      (key.refines ?? key.family) !== "string" &&
      key.family !== "number" &&
      !(key.node === "union" && !key.values))
  ) {
    throw new Kept("unsupported", "a record's keys are not plain strings, numbers or literals", node)
  }
  const isPartial = name === "partialRecord" || (release.major === 3 && isFinite)
  if (takesNumbers && !release.since("4.3") && !(isFinite && !isPartial)) {
    throw new Kept("release-quirk", `Zod ${release.version} does not read a record's keys as these numbers`, node)
  }
  const code = call(extra(release, isPartial ? "PartialRecord" : "StrictRecord"), key.code, valueCode(value))
  return construct(site, "other", code, { ...more, isClosed: true, isRecord: isPartial || !isFinite }, 2)
}

function bound(use: string, on: MethodRule["on"], base: string, measure: "Length" | "Size"): MethodRule {
  return {
    names: [use.slice(0, use.indexOf("("))],
    on,
    example: `${base}.${use}`,
    read: (self, site) => countBound(self, site, measure),
  }
}

export const collectionRules: RuleTable = {
  title: "Arrays, tuples, records, maps and sets",
  constructors: [
    {
      names: ["array"],
      example: "z.array(z.string())",
      read: (site) => array(site.reader.schema(argument(site, 0)), site, 1),
    },
    {
      names: ["tuple"],
      example: "z.tuple([z.string(), z.number()])",
      read(site) {
        const { reader, args, release } = site
        const rest = release.major === 4 && args[1] && reader.mayBeSchema(args[1]) ? schemaOrParams(site, 1) : undefined
        return tuple(reader.items(argument(site, 0), release), rest, site, rest ? 2 : 1)
      },
    },
    { names: ["record"], example: "z.record(z.string(), z.number())", read: record },
    { names: ["partialRecord"], example: 'z.partialRecord(z.enum(["a", "b"]), z.number())', major: 4, read: record },
    {
      names: ["map"],
      example: "z.map(z.string(), z.number())",
      read(site) {
        const [key, value] = [0, 1].map((index) => site.reader.schema(argument(site, index))) as [Model, Model]
        return construct(
          site,
          "sized",
          call(schema("ReadonlyMap"), valueCode(key), valueCode(value)),
          { takesBuiltIns: true, ...fromParts([key, value]) },
          2,
        )
      },
    },
    {
      names: ["set"],
      example: "z.set(z.string())",
      read(site) {
        const value = site.reader.schema(argument(site, 0))
        return construct(
          site,
          "sized",
          call(schema("ReadonlySet"), value.code),
          { takesBuiltIns: true, ...fromParts([value]) },
          1,
        )
      },
    },
    { names: ["file"], example: "z.file()", major: 4, read: (site) => construct(site, "file", schema("File")) },
  ],
  methods: [
    { names: ["array"], on: "any", example: "z.string().array()", read: (self, site) => array(self, site, 0) },
    ...["min(2)", "max(2)", "length(2)"].map((use) => bound(use, ["array"], "z.array(z.string())", "Length")),
    { names: ["nonempty"], on: ["array"], example: "z.array(z.string()).nonempty()", read: nonEmpty },
    ...["min(1)", "max(1)", "size(1)", "nonempty()"].map((use) =>
      bound(use, ["sized", "file"], "z.set(z.string())", "Size"),
    ),
    {
      names: ["rest"],
      on: ["tuple"],
      example: "z.tuple([z.string()]).rest(z.number())",
      read(self, site) {
        if (!self.items || self.isWorded || self.annotated)
          throw new Kept(
            "unsupported",
            "`.rest()` is used on a tuple that is declared elsewhere, or annotated",
            site.node,
          )
        return tuple(self.items, site.reader.schema(argument(site, 0)), site, 1)
      },
    },
    {
      names: ["mime"],
      on: ["file"],
      example: 'z.file().mime(["image/png"])',
      major: 4,
      read: (self, site) =>
        addSimpleCheck(self, site, 1, extra(site.release, "isMimeType"), site.reader.fragment(argument(site, 0))),
    },
  ],
}
