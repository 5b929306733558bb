import { isOnly } from "@zod-to-effect/inventory"
import { isFunction, isPlainTest, propertyName, ts, unwrap } from "@zod-to-effect/project"
import { call, chain, type Code, extra, options, schema } from "../model/code.ts"
import { factsOf, fromParts, type Model, type Presence } from "../model/model.ts"
import { COMPUTED, converted, presenceOf, worded } from "../model/presence.ts"
import { refined, withCheck, wrapping } from "../model/wrappers.ts"
import { Kept } from "../reasons.ts"
import { refuseSettingValue } from "./context-value.ts"
import { argument, checkMessage, readParams } from "./params.ts"
import type { Call, RuleTable } from "./rule.ts"
import { normalized } from "./string-rules.ts"

const SCALARS = new Set(["string", "number", "bigint", "date"])

/** In Zod 3 a refinement wraps the schema, which loses its methods and its description. */
function afterRefinement(model: Model): Model {
  return model.release.major === 3
    ? { ...model, family: "other", refines: model.refines ?? model.family, description: undefined }
    : model
}

function withCallback(self: Model, site: Call, helper: string, ...args: Array<Code | undefined>): Model {
  const step = call(extra(site.release, helper), ...args)
  // Only a `refine` without options has no say in its message.
  return afterRefinement(
    refined(self, (code) => chain(code, "pipe", step), helper !== "refine" || args[1] !== undefined),
  )
}

function refine(self: Model, site: Call): Model {
  const { reader } = site
  const [predicate, given] = [argument(site, 0), site.args[1]]
  const callback = reader.check(predicate, self)
  const written = given && unwrap(given)
  const isMessageOnly =
    !written ||
    ts.isStringLiteralLike(written) ||
    (ts.isObjectLiteralExpression(written) &&
      written.properties.every(({ name }) => /^(message|error)$/.test(propertyName(name) ?? "")))
  const inherited = given ? undefined : checkMessage(self)
  if (
    SCALARS.has(self.family) &&
    isMessageOnly &&
    isPlainTest(predicate) &&
    isOnly(reader.sorts.resultOf(predicate), "boolean")
  ) {
    const message = readParams(site, given, []).message ?? inherited
    if (!message?.isFunction)
      return afterRefinement(
        withCheck(
          self,
          call(schema("makeFilter"), callback, options({ message: message?.code })),
          message !== undefined,
        ),
      )
  }
  return withCallback(
    self,
    site,
    "refine",
    callback,
    given ? reader.refineOptions(given) : inherited && options({ error: inherited.code }),
  )
}

function transform(self: Model, callback: ts.Expression, { release, reader }: Call): Model {
  reader.reading.converts = true
  const code = chain(self.code, "pipe", call(extra(release, "transform"), reader.callback(callback, self)))
  return {
    ...wrapping(self, converted(self), code),
    converts: true,
    isPipe: true,
    variants: self.variants,
    values: self.values,
    isClosed: self.isClosed,
  }
}

/** Zod 4.4.3 marks a computed value, and an `.optional()` that gets it as `undefined` then discards its own default. */
function refuseLostDefault(to: Model): void {
  if (!to.release.since("4.4.3") || to.release.since("4.5")) return
  const { optIn, optOut } = presenceOf(to)
  if (optIn === "defaulted" && optOut)
    throw new Kept("release-quirk", `Zod ${to.release.version} drops an optional default after a transform`)
}

function preprocess(callback: ts.Expression, to: Model, { release, reader }: Call): Model {
  refuseLostDefault(to)
  if (release.major === 3 && reader.sorts.resultOf(callback).includes("promise"))
    throw new Kept("release-quirk", "Zod 3 awaits what a preprocess returns in `parseAsync` only", callback)
  const presence: Presence | undefined = to.presence && {
    ...COMPUTED,
    optIn: release.since("4.4.3") ? "optional" : release.since("4.4.2") ? to.presence.optIn : undefined,
    optOut: to.presence.optOut,
    isComputed: true,
    onceBlanked: to.presence.undefined === "passes" ? "passes" : "mayFail",
    hasWordedCheck: to.presence.hasWordedCheck || to.isWorded,
  }
  reader.reading.converts = true
  const code = call(extra(release, "preprocess"), reader.callback(callback), to.code)
  return {
    family: "other",
    release,
    presence,
    code,
    converts: true,
    takesBuiltIns: true,
    isClosed: to.isClosed,
    holdsClosed: to.holdsClosed,
    holdsClass: fromParts([to]).holdsClass,
  }
}

function pipe(from: Model, to: Model, site: Call): Model {
  if (to.callback) return transform(from, to.callback, site)
  if (from.callback) return preprocess(from.callback, to, site)
  if (!from.presence || from.presence.isComputed) refuseLostDefault(to)
  site.reader.reading.converts = true
  site.reader.needsPlain(from)
  const code = chain(from.code, "pipe", call(extra(site.release, "pipeTo"), to.code))
  const presence = converted(from, to)
  return {
    ...wrapping(from, presence, code),
    description: undefined,
    converts: true,
    isPipe: true,
    variants: from.variants,
    values: from.values,
    isClosed: from.isClosed || to.isClosed,
    holdsClosed: from.holdsClosed || to.holdsClosed,
    holdsClass: fromParts([to]).holdsClass,
  }
}

function codec(site: Call): Model {
  const { reader, release } = site
  const [from, to] = [reader.schema(argument(site, 0)), reader.schema(argument(site, 1))]
  reader.reading.converts = true
  reader.needsPlain(from)
  const code = call(extra(release, "codec"), from.code, to.code, reader.callback(argument(site, 2)))
  return {
    ...wrapping(from, converted(from, to), code),
    holdsClass: fromParts([to]).holdsClass,
    converts: true,
    variants: from.variants,
    values: from.values,
  }
}

function lazy(site: Call): Model {
  const getter = unwrap(argument(site, 0))
  if (!isFunction(getter) || site.args[1])
    throw new Kept("dynamic", "the getter of `z.lazy()` is not written in place", getter)
  const target = site.reader.deferred(getter)
  const presence = target.presence && { ...target.presence, bare: undefined, derivesOptional: false }
  const code: Code = { kind: "suspend", body: target.code, returns: getter.type && site.reader.codecType(getter.type) }
  const { isOpaque, settled, variants, converts, isClosed, holdsClosed, takesBuiltIns } = factsOf(target)
  return {
    family: "other",
    release: site.release,
    presence,
    code: worded(target, code),
    isWorded: target.isWorded,
    isSuspended: true,
    holdsClass: fromParts([target]).holdsClass,
    settled,
    variants,
    converts,
    isClosed,
    holdsClosed,
    takesBuiltIns,
    ...(isOpaque && { isOpaque }),
  }
}

export const effectRules: RuleTable = {
  title: "Refinements, transformations and recursion",
  constructors: [
    { names: ["lazy"], example: "z.lazy(() => z.string())", read: lazy },
    {
      names: ["preprocess"],
      example: 'z.preprocess((input) => (input === "" ? undefined : input), z.string().optional())',
      read(site) {
        if (site.args[2]) throw new Kept("unsupported", "`z.preprocess()` has params", site.node)
        return preprocess(argument(site, 0), site.reader.schema(argument(site, 1)), site)
      },
    },
    {
      names: ["codec"],
      example: "z.codec(z.string(), z.number(), { decode: Number, encode: String })",
      major: 4,
      read: codec,
    },
    {
      names: ["transform"],
      example: "z.string().pipe(z.transform((input) => input.length))",
      major: 4,
      read(site) {
        const { parent } = site.node
        const isPiped = ts.isCallExpression(parent) && /(^|\.)pipe$/.test(parent.expression.getText())
        if (!isPiped && site.release.since("4.5"))
          throw new Kept(
            "release-quirk",
            "a bare z.transform() is documented as an optional key, which no derived schema is",
          )
        const callback = argument(site, 0)
        const anything: Model = {
          family: "other",
          release: site.release,
          presence: { undefined: "passes", null: "passes" },
          code: schema("Unknown"),
        }
        return { ...preprocess(callback, anything, site), callback }
      },
    },
  ],
  methods: [
    { names: ["refine"], on: "any", example: 'z.string().refine((text) => text !== "a", "Not a")', read: refine },
    {
      names: ["superRefine"],
      on: "any",
      example:
        'z.string().superRefine((text, ctx) => { if (text === "a") ctx.addIssue({ code: "custom", message: "Not a" }) })',
      read(self, site) {
        if (site.args[1]) throw new Kept("unsupported", "`.superRefine()` has params", site.node)
        refuseSettingValue(site.reader, argument(site, 0), 2)
        return withCallback(self, site, "superRefine", site.reader.check(argument(site, 0), self))
      },
    },
    {
      names: ["check", "with"],
      on: "any",
      example:
        'z.string().check((ctx) => { if (ctx.value === "a") ctx.issues.push({ code: "custom", input: ctx.value }) })',
      major: 4,
      read: (self, site) =>
        site.args.reduce((model, check) => {
          const builtIn = site.reader.applyZodCheck(model, check)
          if (builtIn) return builtIn
          const callback = site.reader.constants.definitionOf(check)
          if (!isFunction(callback)) throw new Kept("dynamic", "a check is not written in place", check)
          refuseSettingValue(site.reader, check, 1)
          return withCallback(model, site, "checkWith", site.reader.check(check, model))
        }, self),
    },
    {
      names: ["overwrite"],
      on: "any",
      example: "z.number().overwrite((value) => Math.round(value))",
      major: 4,
      read: (self, site) => ({
        ...normalized(self, call(extra(site.release, "overwrite"), site.reader.callback(argument(site, 0), self))),
        normalizes: "freely",
      }),
    },
    {
      names: ["transform"],
      on: "any",
      example: "z.string().transform((text) => text.length)",
      read: (self, site) => transform(self, argument(site, 0), site),
    },
    {
      names: ["pipe"],
      on: "any",
      example: "z.string().transform(Number).pipe(z.number())",
      read: (self, site) => pipe(self, site.reader.schema(argument(site, 0)), site),
    },
  ],
}
