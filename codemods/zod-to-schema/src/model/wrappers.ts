// The steps that many rules build on: each gives the model of a schema around another.
import { Kept } from "../reasons.ts"
import { beforeGate, call, chain, type Code, extra, list, sameCode, schema } from "./code.ts"
import { type Facts, factsOf, fromParts, type Model, type Presence } from "./model.ts"
import { alone, checked, lateBound, optionalRunsInner, worded } from "./presence.ts"

/** A schema that has only the methods that all schemas have. */
export function wrapping(inner: Facts, presence: Presence | undefined, code: Code): Model {
  const { release, isWorded, takesBuiltIns } = inner
  return {
    family: "other",
    release,
    presence,
    code,
    isWorded,
    ...fromParts([inner]),
    takesBuiltIns,
    description: release.major === 3 ? inner.description : undefined,
  }
}

/** The same kind of schema after `step`, which leaves its Effect node what it was. */
export function refined(self: Model, step: (code: Code) => Code, isWorded: boolean): Model {
  const { struct, asClass, presence } = self
  const isInline = typeof asClass?.struct === "object" && asClass.annotations.length === 0
  return {
    ...factsOf(self),
    presence: presence && checked(presence, isWorded),
    code: step(self.isSuspended ? worded(self, alone(self.code)) : self.code),
    message: self.message,
    node: self.node === "union" ? self.node : undefined,
    optionalOf: undefined,
    annotated: undefined,
    struct: struct && { ...struct, isRefined: true },
    asClass: isInline ? { struct: step(self.code), annotations: [] } : undefined,
  }
}

export function withCheck(self: Model, check: Code, isWorded: boolean): Model {
  return refined(self, (code) => beforeGate(code, (inner) => chain(inner, "check", check)), isWorded)
}

export function optional(inner: Model): Model {
  const { release, presence } = inner
  const member = asMember(inner)
  if (!presence) {
    const code = lateBound(release, "asOptional", member)
    return { ...wrapping(inner, undefined, code), field: code, inner, wrapper: "optional" }
  }
  const marks = {
    null: presence.null,
    optIn: presence.optIn ?? "optional",
    optOut: true,
    derivesOptional: true,
    onceBlanked: presence.onceBlanked,
  } as const
  const isErratic = release.since("4.4.3")
    ? presence.mayBeComputed && !release.since("4.5")
    : release.major === 4 && presence.onceBlanked === "mayFail"
  if (presence.optIn && isErratic)
    throw new Kept("release-quirk", `in Zod ${release.version} this .optional() may discard a failure or a fallback`)
  if (presence.undefined === "runs" && optionalRunsInner(presence, release)) {
    if (presence.mayRefuseDefault && presence.optIn === "defaulted" && !release.since("4.4.3")) {
      throw new Kept(
        "release-quirk",
        `Zod ${release.version} reports a default that fails under .optional() in its own way`,
      )
    }
    const code = call(extra(release, "optionalOrDefault"), member)
    const bare = presence.bare === "fills" && !presence.mayRefuseDefault ? "sets" : "varies"
    return {
      ...wrapping(inner, { ...presence, ...marks, bare }, code),
      field: code,
      inner,
      wrapper: "optional",
    }
  }

  // Effect tries a union's members in order, and Zod never shows `undefined` to the schema inside.
  const isSafe = presence.undefined === "rejects" || presence.undefined === "passes"
  const union = call(schema("Union"), list([schema("Undefined"), member]))
  const code = worded(inner, isSafe ? call(schema("UndefinedOr"), member) : union)
  const field = worded(inner, isSafe ? call(schema("optional"), member) : call(schema("optionalKey"), union))
  const model = wrapping(inner, { ...marks, undefined: "passes" }, code)
  return {
    ...model,
    field,
    inner,
    wrapper: "optional",
    optionalOf: isSafe ? factsOf(inner) : undefined,
    values: inner.values,
  }
}

/** `optional`, which adds nothing to a schema that is written as an optional one already. */
export function optionalOnce(inner: Model): Model {
  const wrapped = optional(inner)
  const { annotated, field, optionalOf, wrapper } = inner
  const isOptional =
    field !== undefined && (optionalOf !== undefined || wrapper === "optional") && onlyAddsUndefined(inner)
  return isOptional && !annotated?.isNamed && !annotated?.isNested ? { ...inner, innerAsWritten: inner } : wrapped
}

/** For an optional schema: whether it gives `undefined` back, and leaves any other value to the schema inside. */
export function onlyAddsUndefined({ presence }: Facts): boolean {
  return presence?.undefined === "passes" && !presence.onceBlanked
}

export function nullable(inner: Model): Model {
  const { release, presence } = inner
  if (release.major === 4 && inner.wrapper === "optional" && inner.optionalOf && inner.inner)
    return { ...optional(nullable(inner.inner)), innerAsWritten: inner }
  const isSafe = presence?.null === "rejects" || presence?.null === "passes"
  const code = isSafe
    ? call(schema("NullOr"), asMember(inner))
    : call(schema("Union"), list([schema("Null"), asMember(inner)]))
  return {
    ...wrapping(inner, presence && { ...presence, null: "passes", bare: undefined }, worded(inner, code)),
    inner,
    wrapper: "nullable",
    values: inner.values,
  }
}

/** A union ignores that a member is an optional field, so another struct's field needs no node of its own there. */
export function asMember({ code, field }: Model): Code {
  return field && sameCode(code, alone(field)) ? field : code
}
