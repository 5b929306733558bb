import { type Checker, SymbolFlags, type Type, TypeFlags } from "typescript/sync"
import type { Cause, Place } from "./findings.ts"
import { placesOf } from "./places.ts"

/** Pairs of types for one error. Each costs some requests to the compiler, and a library's types can unfold for ever. */
const MAX_PAIRS = 400
const MAX_DEPTH = 12

/** Walks a type and the type that it does not fit side by side, and notes each place where they part. */
export class Mismatch {
  readonly causes: Array<Cause> = []
  /** The declarations of the classes and properties on the way. */
  readonly involved: Array<Place> = []
  readonly #checker: Checker
  readonly #seen = new Set<string>()

  constructor(checker: Checker) {
    this.#checker = checker
  }

  walk(source: Type | undefined, target: Type | undefined, holders: ReadonlyArray<Place>, depth = 0): void {
    if (!source || !target || source.id === target.id || depth > MAX_DEPTH || this.#seen.size > MAX_PAIRS) return
    const pair = `${source.id} ${target.id} ${holders[0]?.file} ${holders[0]?.position}`
    if (this.#seen.has(pair) || this.#seen.add(pair).size === 0) return
    const checker = this.#checker
    if (checker.isTypeAssignableTo(source, target)) return
    const next = (from: Type | undefined, to: Type | undefined, through = holders): void =>
      this.walk(from, to, through, depth + 1)
    this.involved.push(...holders)

    if (source.isUnionType()) for (const member of source.getTypes()) next(member, target)
    else if (source.isTypeParameter()) next(checker.getBaseConstraintOfType(source), target)
    else if (!isObject(source)) return
    else if (target.isUnionType()) next(source, this.#counterpart(source, target.getTypes()))
    else if (target.isIntersectionType()) for (const member of target.getTypes()) next(source, member)
    else if (!isObject(target)) return
    else if (checker.isArrayLikeType(source) && checker.isArrayLikeType(target))
      this.#arrays(source, target, holders, next)
    else if (source.isTypeReference() && target.isTypeReference() && source.getTarget().id === target.getTarget().id) {
      const wanted = checker.getTypeArguments(target)
      // Which way an argument varies is not known, and only one way can have fitted before.
      for (const [index, given] of checker.getTypeArguments(source).entries()) next(given, wanted[index], [])
    } else this.#objects(source, target, next)
  }

  #arrays(source: Type, target: Type, holders: ReadonlyArray<Place>, next: Step): void {
    if (isReadonlyArray(this.#checker, source) && !isReadonlyArray(this.#checker, target))
      this.causes.push({ kind: "array", type: source.id, holders })
    if (source.isTupleType() && target.isTupleType()) {
      const wanted = this.#checker.getTypeArguments(target)
      for (const [index, element] of this.#checker.getTypeArguments(source).entries()) next(element, wanted[index])
    } else next(source.getNumberIndexType(), target.getNumberIndexType())
  }

  #objects(source: Type, target: Type, next: Step): void {
    const checker = this.#checker
    const symbol = source.getSymbol()
    const classes = symbol && symbol.flags & SymbolFlags.Class ? placesOf(symbol) : []
    this.involved.push(...classes)

    const [given, wanted] = [source.getCallSignatures().at(-1), target.getCallSignatures().at(-1)]
    if (given && wanted) {
      next(given.getReturnType(), wanted.getReturnType(), [])
      for (const index of given.getParameters().keys())
        next(checker.getParameterType(wanted, index), checker.getParameterType(given, index), [])
    }
    const properties = new Map(source.getProperties().map((property) => [property.name, property]))
    for (const property of target.getProperties()) {
      const own = properties.get(property.name)
      if (own) next(checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(property), placesOf(own))
    }
    const values = target.getStringIndexType()
    if (!values) return
    const ownValues = source.getStringIndexType()
    if (ownValues) return next(ownValues, values)
    if (!(values.flags & TypeFlags.Any))
      for (const declaration of classes) this.causes.push({ kind: "class", declaration })
    for (const own of properties.values()) next(checker.getTypeOfSymbol(own), values, placesOf(own))
  }

  /** The member that `source` was meant for: an array for an array, and else one with its tags and most of its keys. */
  #counterpart(source: Type, members: ReadonlyArray<Type>): Type | undefined {
    const checker = this.#checker
    const isArray = checker.isArrayLikeType(source)
    const alike = members.filter((member) => isObject(member) && checker.isArrayLikeType(member) === isArray)
    if (alike.length < 2) return alike[0]
    const own = new Map(source.getProperties().map((property) => [property.name, property]))
    const fit = (member: Type): number => {
      if (isArray) return Number(member.isTupleType() === source.isTupleType())
      let shared = 0
      for (const property of member.getProperties()) {
        const mine = own.get(property.name)
        if (!mine && !(property.flags & SymbolFlags.Optional)) return -1
        if (!mine) continue
        const type = checker.getTypeOfSymbol(mine)
        if (type.flags & TypeFlags.Unit && !checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(property)))
          return -1
        shared++
      }
      return shared
    }
    const fits = alike.map(fit)
    const best = Math.max(...fits)
    return best < 0 ? undefined : alike[fits.indexOf(best)]
  }
}

type Step = (source: Type | undefined, target: Type | undefined, holders?: ReadonlyArray<Place>) => void

export function isReadonlyArray(checker: Checker, type: Type): boolean {
  return checker.isArrayLikeType(type) && type.getProperty("push") === undefined
}

function isObject({ flags }: Type): boolean {
  return (flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0
}
