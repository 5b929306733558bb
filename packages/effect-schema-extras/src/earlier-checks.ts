// What the checks before a step such as `trim` still say about its result. Only what is certain: `.min(3).trim()` may
// give "a", and `.length(2).toUpperCase()` makes "SSA" of "ßa".
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import { type CheckRecipe, type LinkRecipe, RECIPE } from "./recipe.ts"
import { inCase, type Pattern, tokensOf } from "./sample-patterns.ts"

type Filter = SchemaAST.Filter<unknown>
type Test = (text: string) => boolean
type Constraint = NonNullable<Schema.Annotations.Filter["arbitraryConstraint"]>

/** What a step does: it drops white space, changes the case, picks Unicode forms, or anything else. */
export type Change = "space" | "case" | "form" | "any"

export interface Step {
  readonly change: Change
  /** Whether the step may have given this text, before `later` changes. */
  readonly mayGive: (text: string, later: ReadonlySet<Change>) => boolean
  readonly fold?: (text: string) => string
  /** Texts that the step gives. One with a `fold` uses it only where nothing else has a pattern. */
  readonly sample?: Pattern
}

/** The key of a `Step` in a recipe. */
export const STEP = "~step"

/** Formats whose texts have no white space at their ends, and are in one case wherever case matters. */
const ROBUST =
  /^(email|[ug]uid|nanoid|cuid2?|ulid|xid|ksuid|creditCard|iban|ip.*|cidr(v4)?|mac|hostname|e164|date.*|time|duration|base64.*|hex|hash|url)$/

/** What a case mapping leaves of a character that it makes longer, such as ß and ﬁ. */
const EXPANDED = /S[ST]|F[FIL]|[^ -~]/

export function spellingsOf(text: string): Array<string> {
  return [text, text.toUpperCase(), text.toLowerCase()]
}

export function passes(check: Filter, text: string): boolean {
  return check.run(text, Schema.String.ast, {}) === undefined
}

export function filtersOf(checks: ReadonlyArray<SchemaAST.Check<unknown>> = []): Array<Filter> {
  return checks.flatMap((check) => (check._tag === "Filter" ? check : filtersOf(check.checks)))
}

/** A check of Effect's or of this package's that runs none of the user's code. */
export function isPure({ annotations }: Filter): boolean {
  const recipe = annotations?.[RECIPE] as CheckRecipe | undefined
  if (recipe?.kind === "format") return typeof recipe.args?.[1] !== "function"
  return /^(bound|result|template|effect\/schema\/.*)$/.test(recipe?.kind ?? annotations?.representation?.id ?? "")
}

/** The test for the results of `step` after `from`, and how to generate those that encode. */
export function resultsOf(step: Step, from: SchemaAST.AST): { readonly test: Test; readonly constraint: Constraint } {
  const tests: Array<Test> = []
  const constraints: Array<Constraint> = []
  const steps: Array<Step> = []
  const changes = new Set<Change>()
  for (let [current, ast]: [Step | undefined, SchemaAST.AST] = [step, from]; current;) {
    const [{ mayGive }, later] = [current, new Set(changes)]
    steps.push(current)
    tests.push((text) => mayGive(text, later))
    changes.add(current.change)
    for (const check of filtersOf(ast.checks).filter(isPure)) {
      const recipe = check.annotations?.[RECIPE] as CheckRecipe | undefined
      if (recipe?.kind === "result") continue
      constraints.push(check.annotations?.arbitraryConstraint ?? {})
      if (!changes.has("any")) tests.push(surviving(check, recipe, [...steps]))
    }
    const link: SchemaAST.Link | undefined = ast.encoding?.[0]
    const linked = link?.transformation as { readonly [RECIPE]?: LinkRecipe & { readonly [STEP]?: Step } } | undefined
    ;[current, ast] = [linked?.[RECIPE]?.[STEP], link?.to ?? ast]
  }
  return { test: (text) => tests.every((test) => test(text)), constraint: merged(steps, constraints) }
}

function surviving(check: Filter, recipe: CheckRecipe | undefined, later: ReadonlyArray<Step>): Test {
  const changes = new Set(later.map(({ change }) => change))
  const isFolded = changes.has("case")
  if (recipe?.kind === "format") {
    const { lenient, pattern } = recipe.options as Record<string, unknown>
    if (!ROBUST.test(recipe.format) || lenient || pattern) return () => true
    return (text) => (isFolded ? spellingsOf(text) : [text]).some((spelling) => passes(check, spelling))
  }
  if (changes.has("form")) return () => true
  const { patterns = [], ...limits } = check.annotations?.arbitraryConstraint ?? {}
  const [pattern] = patterns
  if (pattern) {
    // The pattern of Effect's other checks only approximates them.
    const isExact = /is(Pattern|StartingWith|EndingWith|Including)$/.test(check.annotations?.representation?.id ?? "")
    if (!isExact || !isPlain(pattern)) return () => true
    const expression = new RegExp(pattern.source, pattern.flags + (isFolded && !pattern.flags.includes("i") ? "i" : ""))
    return (text) => text.search(expression) !== -1
  }
  // `toLowerCase` hides what an earlier `toUpperCase` made longer.
  const mayBeLonger = (text: string): boolean => later.some(({ fold }) => fold && EXPANDED.test(fold(text)))
  const isWithin = (length: number, min = 0, max = Infinity, text: string): boolean =>
    (changes.has("space") || length >= min) && length <= (mayBeLonger(text) ? max * 3 : max)
  return (text) =>
    isWithin(text.length, limits.minLength, limits.maxLength, text) &&
    isWithin([...text].length, limits.minCodePoints, limits.maxCodePoints, text)
}

/** It can match nothing but visible ASCII characters, and looks at no others. */
function isPlain({ source, flags }: Pattern): boolean {
  const isPlainToken = (token: string): boolean =>
    !/^(\.|\[\^.*|\(\?<?!)$/.test(token) && /^(?:\\[dw!-/:-@[-`{-~]|[!-[\]-~])+$/.test(token)
  return !/[myv]/.test(flags) && tokensOf(source).every(isPlainToken)
}

/** `steps` has the last one first. */
function merged(steps: ReadonlyArray<Step>, constraints: ReadonlyArray<Constraint>): Constraint {
  const limits: Record<string, number> = {}
  for (const constraint of constraints)
    for (const [name, limit] of Object.entries(constraint))
      if (typeof limit === "number")
        limits[name] = Math[name.startsWith("min") ? "max" : "min"](limits[name] ?? limit, limit)
  const given = [
    ...steps.flatMap(({ fold, sample }) => (sample && !fold ? sample : [])),
    ...constraints.flatMap(({ patterns = [] }) => patterns),
  ]
  const { fold, sample } = steps.find((step) => step.fold) ?? {}
  const [first, ...others] = !fold ? given : given.length > 0 ? given.map((one) => inCase(one, fold)) : [sample]
  return { ...limits, ...(first && { patterns: [first, ...(others as Array<Pattern>)] }) }
}
