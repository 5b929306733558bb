import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { convert } from "./ast.ts"
import { type Change, filtersOf, isPure, passes, resultsOf, spellingsOf, STEP, type Step } from "./earlier-checks.ts"
import type { LinkRecipe } from "./recipe.ts"
import { isDecoding, resultText } from "./result-check.ts"
import type { Wrapper } from "./wrapper.ts"

/** A schema whose value is changed without a change of type. Checks added afterwards see the changed value. */
export interface normalized<S extends Schema.Constraint> extends Wrapper<
  normalized<S>,
  "same",
  S,
  "required",
  S["~encoded.optionality"]
> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
}

export type Text = Schema.Constraint & { readonly Type: string }

interface Normalizer extends Omit<Step, "mayGive"> {
  readonly name: string
  readonly args?: Array<unknown>
  readonly expected: string
  /** Does nothing to its own results. */
  readonly map: (text: string) => string
  /** The later change after which that still holds. */
  readonly outlasts?: Change
}

export function trim<S extends Text>(self: S): normalized<S> {
  const map = (text: string): string => text.trim()
  return mapText(self, { name: "trim", expected: "trimmed", map, change: "space", outlasts: "case" })
}

export function toLowerCase<S extends Text>(self: S): normalized<S> {
  return mapText(
    self,
    folding("toLowerCase", "in lower case", (text) => text.toLowerCase()),
  )
}

export function toUpperCase<S extends Text>(self: S): normalized<S> {
  return mapText(
    self,
    folding("toUpperCase", "in upper case", (text) => text.toUpperCase()),
  )
}

/** Unicode normalisation, NFC unless told otherwise. */
export function normalize(form?: string): <S extends Text>(self: S) => normalized<S> {
  const map = (text: string): string => text.normalize(form)
  return (self) =>
    mapText(self, { name: "normalize", args: [form], expected: `in ${form ?? "NFC"}`, map, change: "form" })
}

/** Lower-case ASCII words joined by hyphens. */
export function slugify<S extends Text>(self: S): normalized<S> {
  const map = (text: string): string =>
    text
      .toLowerCase()
      .split(/[\s_-]+/)
      .map((word) => word.replace(/\W/g, ""))
      .filter((word) => word !== "")
      .join("-")
  const sample = { source: "^[a-z\\d]+(?:-[a-z\\d]+)*$", flags: "" }
  return mapText(self, { name: "slugify", expected: "a slug", map, change: "any", outlasts: "space", sample })
}

/** Replaces the value with `callback`'s result, which has the same type. Earlier checks need not hold of it. */
export function overwrite<S extends Schema.Constraint>(
  callback: (value: S["Type"]) => S["Type"],
): (self: S) => normalized<S> {
  return (self) => {
    const recipe: LinkRecipe = { kind: "normalize", name: "overwrite", args: [callback] }
    const type = SchemaAST.toType(self.ast)
    const kind = /^(String|Number|BigInt|Boolean|Symbol)$/.test(type._tag)
      ? type._tag.toLowerCase()
      : /^(Objects|Arrays)$/.test(type._tag) || type.annotations?.representation
        ? "object"
        : undefined
    const isOfKind = (value: unknown): boolean => !kind || (typeof value === kind && value !== null)
    const run: SchemaAST.Declaration["run"] = () => (value, ast) =>
      isDecoding(ast, recipe) || isOfKind(value) ? Effect.succeed(value) : Effect.fail(new SchemaIssue.InvalidType(ast))
    const to = new SchemaAST.Declaration([], run, {
      expected: kind,
      toCodecArbitrary: () => new SchemaAST.Link(type, SchemaTransformation.passthrough()),
    })
    return convert(recipe, { from: self.ast, to, decode: SchemaGetter.transform(callback) })
  }
}

function folding(name: string, expected: string, map: (text: string) => string): Normalizer {
  const sample = { source: `^[ -@${map("a-z")}]*$`, flags: "" }
  return { name, expected, map, change: "case", outlasts: "space", fold: map, sample }
}

function mapText<S extends Text>({ ast }: S, normalizer: Normalizer): normalized<S> {
  const { name, args = [], expected, map, outlasts } = normalizer
  const step: Step = {
    ...normalizer,
    mayGive: (text, later) => [...later].some((change) => change !== outlasts) || map(text) === text,
  }
  const recipe = { kind: "normalize", name, args, [STEP]: step } as const
  const { test, constraint } = resultsOf(step, ast)
  const checks = filtersOf(ast.checks).filter(isPure)
  const isInput = (text: string): boolean => checks.every((check) => passes(check, text))
  // `.min(3).trim()` gives "a", which the check before it takes only with spaces.
  const inputFor = (text: string): string => {
    if (isInput(text)) return text
    const missing = Math.max(
      (constraint.minLength ?? 0) - text.length,
      (constraint.minCodePoints ?? 0) - [...text].length,
    )
    const inputs = spellingsOf(text).flatMap((one) => [one, one + " ".repeat(Math.max(missing, 1))])
    return inputs.find((input) => map(input) === text && isInput(input)) ?? text
  }
  return convert(recipe, {
    from: ast,
    to: resultText(
      recipe,
      `a string that is ${expected}${checks.length > 0 ? " and passed its checks" : ""}`,
      test,
      constraint,
    ),
    decode: SchemaGetter.transform(map as (text: unknown) => string),
    encode: SchemaGetter.transform(inputFor as (text: unknown) => string),
  })
}
