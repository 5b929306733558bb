import { mayBe } from "@zod-to-effect/inventory"
import { ts, unwrap } from "@zod-to-effect/project"
import { annotate } from "../model/annotations.ts"
import { call, chain, type Code, entriesOf, extra, member, sameCode, schema, sequence, text } from "../model/code.ts"
import { factsOf, type Handling, type Model, type Presence } from "../model/model.ts"
import { named, withoutMutableKey } from "../model/objects.ts"
import { COMPUTED, presenceOf } from "../model/presence.ts"
import { asMember, nullable, onlyAddsUndefined, optional, optionalOnce, wrapping } from "../model/wrappers.ts"
import { Kept } from "../reasons.ts"
import { argument } from "./params.ts"
import type { Call, MethodRule, RuleTable } from "./rule.ts"

export function nonOptional(inner: Model): Model {
  const { presence } = inner
  const handling: Handling = presence?.undefined === "runs" ? "runs" : "rejects"
  const code = call(extra(inner.release, "defined"), asMember(inner))
  return {
    ...wrapping(
      inner,
      presence && { undefined: handling, null: presence.null, hasWordedCheck: presence.hasWordedCheck },
      code,
    ),
    values: inner.values,
  }
}

/** Zod 3's methods copy the description onto the wrapper, and so does the bridge; its functions do not. */
function dropsDescription(inner: Model, { release, node, reader }: Call): boolean {
  return release.major === 3 && Boolean(inner.description) && reader.isZodFunction(node)
}

function asWritten(model: Model, inner: Model, site: Call): Model {
  return dropsDescription(inner, site)
    ? { ...annotate(model, entriesOf({ description: "undefined" })), description: undefined }
    : model
}

/** A default or fallback that is an object would stand, as a plain one, where the type says class. */
function substitute(self: Model, site: Call): Code {
  const node = argument(site, 0)
  const value = site.reader.constants.valueOf(node)
  const isSimple =
    value !== undefined && (typeof value !== "object" || value === null || (Array.isArray(value) && value.length === 0))
  if (!isSimple && !site.reader.constants.isUndefined(node)) site.reader.needsPlain(self)
  return site.reader.fragment(node)
}

function surelyTakes({ code }: Model, value: unknown): boolean {
  const name = typeof value === "boolean" ? "Boolean" : typeof value === "string" ? "String" : "Finite"
  return (name !== "Finite" || Number.isFinite(value)) && sameCode(code, schema(name))
}

/** Whether the default itself may be `undefined`, where that changes what becomes of a missing key. */
function givesUndefined(self: Model, site: Call, isParsed: boolean): boolean {
  const { reader, release } = site
  const node = argument(site, 0)
  if (reader.constants.isUndefined(node)) return true
  const isMoot = release.since("4.6.2") || (isParsed && self.presence?.undefined === "rejects")
  return !isMoot && !isSurelyDefined(site)
}

function isSurelyDefined(site: Call): boolean {
  const { reader } = site
  const node = argument(site, 0)
  if (reader.constants.isUndefined(node)) return false
  if (reader.constants.valueOf(node) === null) return true
  const sorts = reader.sorts.of(node)
  return !mayBe(sorts.includes("function") ? reader.sorts.resultOf(node) : sorts, "nullish")
}

/** A default that is never `undefined` leaves an `.optional()` before it nothing to do. */
function underDefault(self: Model, site: Call): Model {
  const isIdle = self.wrapper === "optional" && onlyAddsUndefined(self) && isSurelyDefined(site)
  return isIdle && self.inner ? self.inner : self
}

function withDefault(self: Model, site: Call): Model {
  const { release, reader, name } = site
  const presence = self.presence ?? { ...COMPUTED, mayBeComputed: true }
  const isParsed = name === "prefault" || release.major === 3
  const value = isParsed ? reader.fragment(argument(site, 0)) : substitute(self, site)
  const mayBeUndefined =
    (isParsed && (self.converts || presence.undefined === "runs")) || givesUndefined(self, site, isParsed)
  const after: Presence = {
    undefined: "runs",
    null: presence.null,
    optIn: "defaulted",
    isComputed: isParsed && presence.isComputed,
    mayBeComputed: isParsed && (self.converts || presence.isComputed || presence.mayBeComputed),
    mayRefuseDefault: isParsed && !surelyTakes(self, reader.constants.valueOf(argument(site, 0))),
    onceBlanked: presence.onceBlanked,
    bare: mayBeUndefined ? "sets" : "fills",
  }
  reader.reading.converts = true
  const code = chain(
    underDefault(self, site).code,
    "pipe",
    call(extra(release, isParsed ? "withInputDefault" : "withDefault"), value),
  )
  return { ...wrapping(self, after, code), inner: self, wrapper: "default", values: self.values }
}

function withFallback(self: Model, site: Call): Model {
  const { release, reader } = site
  if (reader.sorts.mayTakeArguments(argument(site, 0)))
    throw new Kept("zod-callback", "`.catch()` may read the error or the input", site.node)
  const { presence } = self
  const isErratic = !presence || (presence.undefined === "runs" && !presence.optIn && !presence.isComputed)
  if (release.since("4.4.3") && !release.since("4.5") && isErratic)
    throw new Kept(
      "release-quirk",
      `in Zod ${release.version} it shows at run time only whether this \`.catch()\` is optional`,
      site.node,
    )
  const after: Presence | undefined = presence && {
    undefined: presence.undefined === "passes" ? "checks" : "runs",
    null: "runs",
    optIn: presence.optIn ?? (release.since("4.4.3") ? "optional" : undefined),
    optOut: presence.optOut,
    isComputed: presence.optIn === "defaulted" ? presence.isComputed : true,
    mayBeComputed: presence.optIn === "defaulted" && presence.mayRefuseDefault,
    derivesOptional: presence.derivesOptional,
    bare: presence.bare === "fills" ? "sets" : presence.bare,
  }
  const code = chain(self.code, "pipe", call(extra(release, "withFallback"), substitute(self, site)))
  return { ...wrapping(self, after, code), isWorded: false, takesBuiltIns: true, values: self.values }
}

function brand(self: Model, { args: [given], node, reader }: Call): Model {
  const [type, direction] = node.typeArguments ?? []
  const written = type && ts.isLiteralTypeNode(type) ? type.literal : given
  const name = written && reader.constants.valueOf(unwrap(written as ts.Expression))
  if (typeof name !== "string" || direction)
    throw new Kept("unsupported", "a brand is not a string, or applies to the input", node)
  const step = (code: Code): Code => chain(code, "pipe", call(schema("brand"), text(name)))
  const family = self.family === "object" || self.family === "enum" ? "other" : self.family
  return {
    ...factsOf(self),
    family,
    struct: undefined,
    members: undefined,
    optionalOf: undefined,
    code: step(self.code),
    message: self.message,
    isSuspended: self.isSuspended,
  }
}

function readonly(self: Model, { release }: Call): Model {
  const inner = typeof self.code !== "string" && self.code.kind === "mutable" ? self.code.code : self.code
  const code = call(extra(release, "frozen"), inner)
  return {
    ...wrapping(self, self.presence, code),
    description: undefined,
    values: self.values,
    variants: self.variants,
    isClosed: self.isClosed,
  }
}

/** The schema inside a nullable or optional one that is declared elsewhere, also as the field of an object. */
function innerOfNamed(self: Model, { reader }: Call): Model | undefined {
  const { code } = self
  const field = self.field && withoutMutableKey(self, self.field)
  const { facts, wrapper } = factsOf(self).unwrapped ?? {}
  // An annotation hides the members from the compiler.
  const isAnnotated = typeof code === "object" && code.kind === "reference" && reader.readingOf(code.unit)?.annotation
  if (!facts || isAnnotated) return undefined
  const isOptionalKey = field !== undefined && wrapper === "optional"
  return named(
    facts,
    isOptionalKey ? call(schema("required"), field) : sequence(member(field ?? code, "members"), "[0]"),
  )
}

function unwrapping(names: Array<string>, example: string): MethodRule {
  return {
    names,
    on: "any",
    example,
    read(self, site) {
      const { name, node } = site
      const inner = self.innerAsWritten ?? self.inner ?? innerOfNamed(self, site)
      if (!inner) throw new Kept("unsupported", `\`.${name}()\` is used on a schema that is declared elsewhere`, node)
      return inner
    },
  }
}

export const wrapperRules: RuleTable = {
  title: "Optional, default, catch, brand and readonly",
  constructors: [],
  methods: [
    {
      names: ["optional"],
      on: "any",
      example: "z.object({ a: z.string().optional() })",
      read: (self, site) => asWritten(dropsDescription(self, site) ? optional(self) : optionalOnce(self), self, site),
    },
    {
      names: ["nullable"],
      on: "any",
      example: "z.string().nullable()",
      read: (self, site) => asWritten(nullable(self), self, site),
    },
    {
      names: ["nullish"],
      on: "any",
      example: "z.object({ a: z.string().nullish() })",
      read: (self) => optionalOnce(nullable(self)),
    },
    {
      names: ["exactOptional"],
      on: "any",
      example: "z.object({ a: z.string().exactOptional() })",
      major: 4,
      read(self, { node }) {
        const presence = presenceOf(self)
        if (presence.undefined !== "rejects")
          throw new Kept("unsupported", "`.exactOptional()` is used on a schema that takes undefined", node)
        const code = call(schema("optionalKey"), self.code)
        return {
          ...wrapping(self, { ...presence, optIn: "optional", optOut: true, bare: "varies" }, code),
          field: code,
          annotated: self.annotated,
        }
      },
    },
    {
      names: ["nonoptional"],
      on: "any",
      example: "z.string().optional().nonoptional()",
      major: 4,
      read(self, { args, node }) {
        if (args[0]) throw new Kept("unsupported", "`.nonoptional()` has a message", node)
        return nonOptional(self)
      },
    },
    { names: ["default"], on: "any", example: 'z.object({ a: z.string().default("x") })', read: withDefault },
    {
      names: ["prefault"],
      on: "any",
      example: 'z.object({ a: z.string().trim().prefault(" x ") })',
      major: 4,
      read: withDefault,
    },
    { names: ["catch"], on: "any", example: "z.number().catch(0)", read: withFallback },
    { names: ["brand"], on: "any", example: 'z.string().brand<"UserId">()', read: brand },
    { names: ["readonly"], on: "any", example: "z.array(z.string()).readonly()", read: readonly },
    {
      names: ["compile"],
      on: "any",
      example: "z.compile(z.string())",
      major: 4,
      read(self, { args, node }) {
        if (args[0]) throw new Kept("unsupported", "`z.compile()` has options", node)
        return self
      },
    },
    unwrapping(["unwrap", "removeDefault"], "z.string().optional().unwrap()"),
  ],
}
