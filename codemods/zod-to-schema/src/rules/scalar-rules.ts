import { call, type Code, extra, options, schema, sequence } from "../model/code.ts"
import type { Family, Model, Presence } from "../model/model.ts"
import { ANYTHING, COMPUTED, REQUIRED } from "../model/presence.ts"
import { optional } from "../model/wrappers.ts"
import { Kept } from "../reasons.ts"
import { construct, readParams, typeParams, withTypeParams } from "./params.ts"
import type { Call, ConstructorRule, RuleTable } from "./rule.ts"

const COERCED: Readonly<Record<string, string>> = {
  string: "String",
  number: "Number",
  boolean: "Boolean",
  bigint: "BigInt",
  date: "Date",
}

/** A string, number, boolean, bigint or date, with or without coercion. */
function primitive(site: Call, type: string, isCoerced: boolean): Model {
  const { release, reader } = site
  const params = typeParams(site, site.args[0], release.major === 3 ? ["coerce"] : [])
  const flag = params.nodes.coerce && reader.constants.valueOf(params.nodes.coerce)
  if (params.nodes.coerce && typeof flag !== "boolean")
    throw new Kept("dynamic", "`coerce` is not a constant", site.node)
  const family = (type === "boolean" ? "other" : type) as Family
  const takesInfinity = type === "number" && release.major === 3 && reader.mentionsInfinity()
  const name = takesInfinity ? "NumberOrInfinity" : (COERCED[type] as string)
  if (isCoerced || flag) {
    const presence: Presence =
      type === "string" || type === "boolean"
        ? COMPUTED
        : { undefined: "rejects", null: type === "bigint" ? "checks" : "runs" }
    reader.reading.converts = true
    return withTypeParams(
      { family, release, presence, code: extra(release, `Coerced${name}`), converts: true, takesBuiltIns: true },
      params,
      site,
    )
  }
  const code = takesInfinity ? extra(release, name) : schema(type === "number" ? "Finite" : name)
  return withTypeParams({ family, release, presence: REQUIRED, code, takesBuiltIns: type === "date" }, params, site)
}

function simple(
  name: string,
  code: (site: Call) => Code,
  more: (site: Call) => Partial<Model> & { presence?: Presence } = () => ({}),
): ConstructorRule {
  return { names: [name], example: `z.${name}()`, read: (site) => construct(site, "other", code(site), more(site)) }
}

function anything({ release }: Call): Partial<Model> & { presence: Presence } {
  return { presence: { ...ANYTHING, derivesOptional: release.major === 3 }, takesBuiltIns: true }
}

function onlyUndefined({ release, name }: Call): Partial<Model> & { presence: Presence } {
  const isMarked = name === "undefined" && release.major === 4 && !release.since("4.4")
  const marks = isMarked ? ({ optIn: "optional", optOut: true } as const) : {}
  return {
    presence: { undefined: "passes", null: "rejects", derivesOptional: release.major === 3, ...marks },
    node: "nullish",
  }
}

export const scalarRules: RuleTable = {
  title: "Primitives",
  constructors: [
    ...Object.keys(COERCED).map((type): ConstructorRule => ({
      names: [type],
      example: `z.${type}()`,
      read: (site) => primitive(site, type, false),
    })),
    ...Object.keys(COERCED).map((type): ConstructorRule => ({
      names: [`coerce.${type}`],
      example: `z.coerce.${type}()`,
      read: (site) => primitive(site, type, true),
    })),
    simple("symbol", () => schema("Symbol")),
    simple("never", () => schema("Never")),
    simple("unknown", () => schema("Unknown"), anything),
    simple("any", () => schema("Any"), anything),
    simple(
      "null",
      () => schema("Null"),
      () => ({ presence: { undefined: "rejects", null: "passes" }, node: "nullish" }),
    ),
    simple("undefined", () => schema("Undefined"), onlyUndefined),
    simple("void", ({ release }) => extra(release, "OnlyUndefined"), onlyUndefined),
    simple("nan", ({ release }) => extra(release, "NotANumber")),
    {
      ...simple(
        "json",
        () => schema("MutableJson"),
        () => ({ presence: { undefined: "rejects", null: "passes" } }),
      ),
      major: 4,
    },
    {
      names: ["ostring", "onumber", "oboolean"],
      example: "z.ostring()",
      major: 3,
      read: (site) => optional(primitive(site, site.name.slice(1), false)),
    },
    {
      names: ["stringbool"],
      example: "z.stringbool()",
      major: 4,
      read(site) {
        const { message, values } = readParams(site, site.args[0], ["truthy", "falsy", "case"])
        if (message?.isFunction) throw new Kept("unsupported", "`stringbool` has a function for its message", site.node)
        site.reader.reading.converts = true
        const code = call(extra(site.release, "BooleanFromWord"), options({ ...values, message: message?.code }))
        return { family: "other", release: site.release, presence: REQUIRED, code, converts: true }
      },
    },
    {
      names: ["custom"],
      example: 'z.custom<`#${string}`>((value) => typeof value === "string" && value.startsWith("#"))',
      read({ args, node, release, reader }) {
        const [predicate, params, fatal] = args
        if (fatal) throw new Kept("unsupported", "`custom` has a third argument", node)
        const type = node.typeArguments?.[0]
        const callee = type
          ? sequence(extra(release, "custom"), "<", reader.fragment(type), ">")
          : extra(release, "custom")
        const code = call(callee, predicate && reader.check(predicate), params && reader.refineOptions(params))
        const presence: Presence = predicate
          ? { undefined: "checks", null: "checks", hasWordedCheck: params !== undefined }
          : { ...ANYTHING, derivesOptional: release.major === 3 }
        return { family: "other", release, presence, code, takesBuiltIns: true }
      },
    },
    {
      names: ["instanceof"],
      example: "z.instanceof(RegExp)",
      read({ args: [constructor, params], release, reader }) {
        const code = call(
          extra(release, "instanceOf"),
          constructor && reader.fragment(constructor),
          params && reader.refineOptions(params),
        )
        return { family: "other", release, presence: REQUIRED, code, takesBuiltIns: true }
      },
    },
  ],
  methods: [],
}
