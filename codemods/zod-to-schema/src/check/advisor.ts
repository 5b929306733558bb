// Turns what the compiler says about an error into the fall-backs that may answer it.
import type { Inventory, Unit } from "@zod-to-effect/inventory"
import { type Advice, type Cause, contains, lineOf, ts, type TypeCheck, type TypeProblem } from "@zod-to-effect/project"
import type { Fallback, Fallbacks, Force } from "../decide/fallbacks.ts"
import type { Decision } from "../decide/plan.ts"
import { Contents, type MutableCode, type Written } from "../model/contents.ts"
import type { Draft, Source } from "./draft.ts"
import { type Suspect, suspectsOf, typedPart } from "./suspects.ts"

/** A longer first line spells out whole types, and the last reason then says more. */
const MAX_MESSAGE = 160

export class Advisor {
  readonly #inventory: Inventory
  readonly #check: TypeCheck
  readonly #fallbacks: Fallbacks
  readonly #draft: Draft
  readonly #contents: Contents

  constructor(inventory: Inventory, check: TypeCheck, fallbacks: Fallbacks, draft: Draft) {
    this.#inventory = inventory
    this.#check = check
    this.#fallbacks = fallbacks
    this.#draft = draft
    this.#contents = new Contents((unit) => draft.plan.decisions.get(unit)?.reading)
  }

  advise(error: TypeProblem): Advice<Fallback> & { readonly why: Force } {
    const { module, node, position, owner } = this.#draft.sourceOf(error) as Source
    const { causes, isCertain, involved } = this.#check.inquiryIn(error.file).diagnose(error)
    const named = involved.flatMap((place) => {
      const source = this.#draft.sourceOf(place)
      return source ? (source.owner?.node ?? typedPart(declarationAround(source.node))) : []
    })
    const statement = ts.findAncestor(node, ts.isStatement) ?? node
    const near = once(() => suspectsOf(this.#inventory, [...(owner ? [owner.node] : []), ...named, erringPart(node)]))
    const all = once(() => {
      // A result must fit the signature of its function, which is no part of the statement.
      const outer = ts.findAncestor(
        statement,
        ({ parent }) => !parent || ts.isSourceFile(parent) || ts.isModuleBlock(parent),
      )
      const far = suspectsOf(this.#inventory, [outer ?? module.source])
      return [...new Set([...near(), ...far].map(({ unit }) => unit))]
    })
    const answers = causes.map((cause) => this.#answers(cause, error.file, all))
    const [first = "", ...reasons] = error.message.split("\n")
    return {
      id: `${error.file}:${position}`,
      certain: isCertain ? answers.flatMap((options) => (options.length === 1 ? options : [])) : [],
      guesses: () => this.#guesses(answers.flat(), near(), all(), owner),
      reach: once(() => new Set(all())),
      isPrimary: owner !== undefined && !this.#draft.plan.typeUses.has(node) && contains(owner.node, node),
      why: {
        file: error.file,
        line: lineOf(module.source, position),
        message: `TS${error.code}: ${(first.length > MAX_MESSAGE ? (reasons.at(-1) ?? first) : first).slice(0, MAX_MESSAGE)}`,
      },
    }
  }

  /** The fall-backs of which one removes the cause. */
  #answers(cause: Cause, file: string, reach: () => ReadonlyArray<Unit>): Array<Fallback> {
    const draft = this.#draft
    if (cause.kind === "key") {
      const key = draft.keyAt(cause.declaration)
      return key ? [this.#fallbacks.mutable(key)] : []
    }
    if (cause.kind === "class") {
      const unit = draft.sourceOf(cause.declaration)?.owner
      return unit && draft.plan.decisions.get(unit)?.classId ? [this.#fallbacks.whole("struct", unit)] : []
    }
    const isReadonly = ({ unit, code }: Written<MutableCode>): boolean => {
      const decision = draft.plan.decisions.get(unit) as Decision
      return code.of === cause.kind && !decision.mutable.has(code) && !(code.of === "array" && decision.mutableArrays)
    }
    const hasType = (one: Written<MutableCode>): boolean => {
      const place = draft.placeOf(one)
      const type = place && this.#check.inquiryIn(file).decodedType(place, one.code.of === "array" ? "itself" : "call")
      return type === cause.type
    }
    const held = cause.holders
      .flatMap((place) => draft.keyAt(place) ?? [])
      .map(({ unit, code }) => this.#contents.collectionsIn({ unit, code: code.value }).filter(isReadonly))
      .flatMap((options) => (options.length > 1 && options.some(hasType) ? options.filter(hasType) : options))
    const options =
      held.length > 0
        ? held
        : reach()
            .flatMap((unit) => this.#contents.collectionsOf(unit))
            .filter((one) => isReadonly(one) && hasType(one))
    return [...new Set(options.map((one) => this.#fallbacks.mutable(one)))]
  }

  #guesses(
    answers: ReadonlyArray<Fallback>,
    near: ReadonlyArray<Suspect>,
    all: ReadonlyArray<Unit>,
    owner: Unit | undefined,
  ): Array<Array<Fallback>> {
    const { decisions, typeUses } = this.#draft.plan
    const moving = near.filter(({ unit }) => decisions.has(unit))
    const nearest = (suspects: ReadonlyArray<Suspect>): Array<Unit> =>
      suspects.filter(({ distance }) => distance === suspects[0]?.distance).map(({ unit }) => unit)
    const each = (kind: "struct" | "zod-types" | "kept", units: Iterable<Unit>): Array<Fallback> =>
      [...units].filter((unit) => decisions.has(unit)).map((unit) => this.#fallbacks.whole(kind, unit))
    const isClass = (unit: Unit): boolean => decisions.get(unit)?.classId !== undefined
    // Whether other code sees an Effect type where it saw one that was inferred from the Zod form.
    const givesTypes = (unit: Unit): boolean =>
      unit.kind === "factory"
        ? decisions.get(unit)?.zodForm === "alias"
        : this.#inventory.usesOf(unit.node).some(({ node }) => typeUses.has(node))
    const closest = owner && decisions.has(owner) ? [owner] : nearest(moving)
    const isAboutSchema = !owner && moving[0]?.isAsValue === true && !closest.some(givesTypes)
    const loosened = closest
      .flatMap((unit) => this.#contents.collectionsOf(unit))
      .filter(({ code }) => code.of === "array")
    const milder = [
      [...each("struct", closest.filter(isClass)), ...loosened.map((one) => this.#fallbacks.mutable(one))],
      each("zod-types", nearest(moving.filter(({ unit }) => givesTypes(unit)))),
    ]
    const turns = [
      [...answers],
      ...(isAboutSchema ? [] : milder),
      each("kept", closest),
      each("zod-types", all.filter(givesTypes)),
      each("kept", all),
      this.#inventory.units.map((unit) => this.#fallbacks.whole("kept", unit)),
    ]
    return turns.filter(({ length }) => length > 0)
  }
}

/** The expression or declaration that the compiler's error is about, given the token where it starts. */
function erringPart(token: ts.Node): ts.Node {
  let node = token
  while (
    node.parent &&
    node.parent.getStart() === token.getStart() &&
    !ts.isSourceFile(node.parent) &&
    !ts.isBlock(node.parent)
  )
    node = node.parent
  // An argument does not fit the parameter of its call, and a member's name its object.
  const { parent } = node
  return parent && (ts.isCallExpression(parent) || ts.isPropertyAccessExpression(parent)) ? parent : node
}

function declarationAround(token: ts.Node): ts.Node {
  return ts.isIdentifier(token) || ts.isModifier(token) ? token.parent : token
}

function once<T>(make: () => T): () => T {
  let made: { readonly value: T } | undefined
  return () => (made ??= { value: make() }).value
}
