import { ts } from "@zod-to-effect/project"
import { call, chain, type Code, extra, options, schema } from "../model/code.ts"
import { factsOf, type Model } from "../model/model.ts"
import { converted } from "../model/presence.ts"
import { countBound } from "./bounds.ts"
import { addCheck, addSimpleCheck, argument, checkParams } from "./params.ts"
import type { MethodRule, RuleTable } from "./rule.ts"

/** Signs of a pattern that Effect's arbitraries cannot use. Both checks decode alike, so a false alarm does no harm. */
const UNGENERABLE = /\(\?<?[=!]|\\[bBpP]|\/[a-z]*[imv][a-z]*$/

/** A step that changes the value but not its type, so that the same methods apply afterwards. */
export function normalized(self: Model, step: Code): Model {
  const after = converted(self, self)
  const presence = after && {
    ...after,
    mayRefuseDefault: self.presence?.mayRefuseDefault,
    derivesOptional: self.presence?.derivesOptional,
  }
  const cleared = {
    node: undefined,
    annotated: undefined,
    optionalOf: undefined,
    struct: undefined,
    members: undefined,
  }
  return {
    ...factsOf(self),
    ...cleared,
    presence,
    normalizes: self.normalizes ?? "text",
    message: self.message,
    code: chain(self.code, "pipe", step),
  }
}

function affix(name: string, check: string): MethodRule {
  return {
    names: [name],
    on: ["string"],
    example: `z.string().${name}("a")`,
    read: (self, site) => addSimpleCheck(self, site, 1, schema(check), site.reader.fragment(argument(site, 0))),
  }
}

export const stringRules: RuleTable = {
  title: "Strings",
  constructors: [],
  methods: [
    ...["min(2)", "max(3)", "length(2)", "nonempty()"].map((use): MethodRule => ({
      names: [use.slice(0, use.indexOf("("))],
      on: ["string"],
      example: `z.string().${use}`,
      read: (self, site) => countBound(self, site, site.release.since("4.5") ? "CodePoints" : "Length"),
    })),
    {
      names: ["regex"],
      on: ["string"],
      example: "z.string().regex(/^[a-z]+$/i)",
      read(self, site) {
        const pattern = argument(site, 0)
        const definition = site.reader.constants.definitionOf(pattern)
        const needsSamples = ts.isRegularExpressionLiteral(definition) && UNGENERABLE.test(definition.text)
        const check = needsSamples ? extra(site.release, "isPattern") : schema("isPattern")
        return addSimpleCheck(self, site, 1, check, site.reader.fragment(pattern))
      },
    },
    affix("startsWith", "isStartingWith"),
    affix("endsWith", "isEndingWith"),
    {
      names: ["includes"],
      on: ["string"],
      example: 'z.string().includes("a")',
      read(self, site) {
        const params = checkParams(site, 1, ["position"])
        const { position } = params.values
        const check = position ? extra(site.release, "isIncludingFrom") : schema("isIncluding")
        return addCheck(self, site, params, (message) =>
          call(check, site.reader.fragment(argument(site, 0)), options({ position, message })),
        )
      },
    },
    ...["trim", "toLowerCase", "toUpperCase", "slugify"].map((name): MethodRule => ({
      names: [name],
      on: ["string"],
      example: `z.string().${name}()`,
      ...(name === "slugify" && { major: 4 }),
      read: (self, { release }) => normalized(self, extra(release, name)),
    })),
    {
      names: ["normalize"],
      on: ["string"],
      example: 'z.string().normalize("NFD")',
      major: 4,
      read: (self, { args: [form], release, reader }) =>
        normalized(self, call(extra(release, "normalize"), form && reader.fragment(form))),
    },
  ],
}
