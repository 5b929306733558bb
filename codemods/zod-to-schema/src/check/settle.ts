import type { Inventory } from "@zod-to-effect/inventory"
import { FallbackSearch, lineOf, type Need, type TypeCheck } from "@zod-to-effect/project"
import type { Fallback, Fallbacks, Force } from "../decide/fallbacks.ts"
import { findMutations } from "../decide/mutations.ts"
import type { Plan } from "../decide/plan.ts"
import { isMember, walk } from "../model/code.ts"
import { Contents } from "../model/contents.ts"
import { Advisor } from "./advisor.ts"
import type { Draft } from "./draft.ts"

const FILES_PER_SUSPECT = 50

export interface Settled {
  readonly draft: Draft
  readonly fallbacks: ReadonlyMap<Fallback, Force>
}

/** The fall-backs that reading the code shows to be needed, given the plan that has none. */
export function foresee(inventory: Inventory, plan: Plan, fallbacks: Fallbacks): Map<Fallback, Need<Force>> {
  const contents = new Contents((unit) => plan.decisions.get(unit)?.reading)
  let keys: Set<string | undefined> | undefined
  const lookedInto = (): Set<string | undefined> => (keys ??= keysLookedInto(plan, contents))
  const needs = new Map<Fallback, Need<Force>>()
  for (const { part, node, message } of findMutations(inventory, contents, plan.typeUses.values())) {
    const fallback = fallbacks.mutable(part)
    const isMutable = fallback.kind === "mutable-array" && plan.decisions.get(part.unit)?.mutableArrays
    const isLookedInto = "value" in part.code && lookedInto().has(part.code.field)
    if (isMutable || isLookedInto || needs.has(fallback)) continue
    const source = node.getSourceFile()
    const why = { file: source.fileName, line: lineOf(source, node.getStart()), message }
    needs.set(fallback, { why, file: why.file, reach: () => new Set([part.unit]) })
  }
  return needs
}

/** The keys whose schemas other schemas take apart, as in `A.fields.key.fields`. A mutable key does not show its parts. */
function keysLookedInto({ decisions }: Plan, contents: Contents): Set<string | undefined> {
  const codes = [...decisions.keys()].flatMap((unit) => contents.codesOf(unit)).flatMap((root) => [...walk(root)])
  const opened = codes.flatMap((code) =>
    code.kind === "member" ? [code.object] : code.kind === "call" && isMember(code.callee, "required") ? code.args : [],
  )
  return new Set(
    opened.flatMap((code) =>
      typeof code === "object" && code.kind === "member" && isMember(code.object, "fields") ? code.name : [],
    ),
  )
}

/** In a large project, the few files that change, or else those with factories, whose signatures most often break. */
function likelyToFail({ project }: Inventory, { plan, rewrites }: Draft): Array<string> | undefined {
  const factories = [...plan.decisions.keys()].filter(({ kind }) => kind === "factory")
  return [rewrites, factories]
    .map((holders) => [...new Set(holders.map(({ module }) => module.path))])
    .find(({ length }) => length > 0 && length * FILES_PER_SUSPECT <= project.modules.size)
}

/** Writes drafts until one adds no type error. `base` is the text that earlier passes have changed. */
export function settle(
  inventory: Inventory,
  check: TypeCheck,
  base: ReadonlyMap<string, string>,
  first: { readonly draft: Draft; readonly fallbacks: Fallbacks; readonly foreseen: Map<Fallback, Need<Force>> },
  write: (fallbacks: ReadonlyMap<Fallback, Force>) => Draft,
): Settled {
  const search = new FallbackSearch(check, first.foreseen, likelyToFail(inventory, first.draft))
  for (let draft = first.draft; ; draft = write(search.inForce)) {
    const advisor = new Advisor(inventory, check, first.fallbacks, draft)
    if (search.isSettled(new Map([...base, ...draft.texts]), (error) => advisor.advise(error)))
      return { draft, fallbacks: search.inForce }
  }
}
