import { call, extra, options, sameCode, schema, text } from "../model/code.ts"
import type { Model } from "../model/model.ts"
import { REQUIRED } from "../model/presence.ts"
import { Kept } from "../reasons.ts"
import { type Comparison, valueBound } from "./bounds.ts"
import { addCheck, addSimpleCheck, argument, checkParams, withTypeParams } from "./params.ts"
import type { Call, ConstructorRule, MethodRule, RuleTable } from "./rule.ts"

const BOUNDS: Readonly<Record<string, Comparison>> = {
  gt: "gt",
  gte: "gte",
  min: "gte",
  lt: "lt",
  lte: "lte",
  max: "lte",
}
const SIGNS: Readonly<Record<string, Comparison>> = {
  positive: "gt",
  nonnegative: "gte",
  negative: "lt",
  nonpositive: "lte",
}
const FORMATS = ["int32", "uint32", "float32", "float64", "int64", "uint64"]

function integer(self: Model, site: Call): Model {
  const { release } = site
  // Zod 3's integers go on past 2^53, where Effect's stop.
  const [whole, check] =
    release.major === 3 ? [extra(release, "Integer"), extra(release, "isInteger")] : [schema("Int"), schema("isInt")]
  return sameCode(self.code, schema("Finite")) && !site.args[0]
    ? { ...self, code: whole }
    : addSimpleCheck(self, site, 0, check)
}

function fitting(self: Model, site: Call): Model {
  return addSimpleCheck(self, site, 0, extra(site.release, "fits"), text(site.name))
}

function base(site: Call): Model {
  const isBig = site.name.endsWith("int64")
  const model: Model = {
    family: isBig ? "bigint" : "number",
    release: site.release,
    presence: REQUIRED,
    code: schema(isBig ? "BigInt" : "Finite"),
  }
  return withTypeParams(model, checkParams(site, 0), site)
}

export const numberRules: RuleTable = {
  title: "Numbers and dates",
  constructors: [
    { names: ["int"], example: "z.int()", major: 4, read: (site) => integer(base(site), site) },
    ...FORMATS.map((name): ConstructorRule => ({
      names: [name],
      example: `z.${name}()`,
      major: 4,
      read: (site) => fitting(base(site), site),
    })),
  ],
  methods: [
    ...Object.entries(BOUNDS).map(([name, comparison]): MethodRule => ({
      names: [name],
      on: ["number", "bigint", "date"],
      example: `z.number().${name}(1)`,
      read: (self, site) => valueBound(self, site, comparison),
    })),
    ...Object.entries(SIGNS).map(([name, comparison]): MethodRule => ({
      names: [name],
      on: ["number", "bigint"],
      example: `z.number().${name}()`,
      read: (self, site) => valueBound(self, site, comparison, self.family === "bigint" ? "BigInt(0)" : "0"),
    })),
    { names: ["int"], on: ["number"], example: "z.number().int()", read: integer },
    { names: FORMATS, on: ["number", "bigint"], example: "z.number().check(z.int32())", major: 4, read: fitting },
    {
      names: ["safe"],
      on: ["number"],
      example: "z.number().safe()",
      read(self, site) {
        if (site.release.major === 4) return integer(self, site)
        return valueBound(
          valueBound(self, site, "gte", "Number.MIN_SAFE_INTEGER"),
          site,
          "lte",
          "Number.MAX_SAFE_INTEGER",
        )
      },
    },
    {
      names: ["finite"],
      on: ["number"],
      example: "z.number().finite()",
      read(self, site) {
        const isImplied = site.release.major === 4 || (!site.args[0] && !site.reader.mentionsInfinity())
        return isImplied ? self : addSimpleCheck(self, site, 0, schema("isFinite"))
      },
    },
    {
      names: ["multipleOf", "step"],
      on: ["number", "bigint"],
      example: "z.number().multipleOf(5)",
      read(self, site) {
        const node = argument(site, 0)
        const value = site.reader.constants.valueOf(node)
        const isBig = self.family === "bigint"
        if (!isBig && !(typeof value === "number" && Number.isFinite(value) && value > 0)) {
          throw new Kept("dynamic", "the divisor is not a positive constant", node)
        }
        // Effect's own check has arbitraries only among integers.
        const isWhole = [schema("Int"), extra(site.release, "Integer")].some((code) => sameCode(self.code, code))
        const check = isWhole ? schema("isMultipleOf") : extra(site.release, `isMultipleOf${isBig ? "BigInt" : ""}`)
        return addCheck(self, site, checkParams(site, 1), (message) =>
          call(check, site.reader.fragment(node), options({ message })),
        )
      },
    },
  ],
}
