// What holds of a schema that is one of several.
import { type Facts, factsOf, type Presence, type StructFacts } from "./model.ts"
import { unknownField, UNSEEN } from "./unknown-facts.ts"

/** What holds whichever of `options` it is. */
export function sharedFacts(options: ReadonlyArray<Facts>): Facts {
  const [first] = options as [Facts]
  if (options.length === 1) return factsOf(first)
  const any = (key: keyof Facts): true | undefined => options.some((option) => option[key]) || undefined
  const all = <T>(parts: Array<T | undefined>): Array<T> | undefined =>
    parts.every((part) => part !== undefined) ? parts : undefined
  const isAlike = options.every(({ family }) => family === first.family)
  const showParts = isAlike && !any("isMutableKey")
  const structs = showParts && first.family === "object" ? all(options.map(({ struct }) => struct)) : undefined
  const struct = structs && sharedStruct(structs)
  const elements = all(options.map(({ element }) => element))
  const hasMethods = /^(string|number|bigint|date|array)$/.test(first.family) && !any("lendsMessage")
  const isWordedAlike = options.every(({ wording }) => wording === first.wording)
  return {
    family: isAlike && ((hasMethods && isWordedAlike) || struct) ? first.family : "other",
    release: first.release,
    presence: sharedPresence(all(options.map(({ presence }) => presence))),
    isOpaque: true,
    struct,
    element: elements && sharedFacts(elements),
    variants: all(options.map(({ variants }) => variants))?.flat(),
    annotated: any("annotated") && { ...UNSEEN, isOpenApi: options.some(({ annotated }) => annotated?.isOpenApi) },
    bounds: options.flatMap(({ bounds }) => bounds ?? []),
    wording: isWordedAlike ? first.wording : undefined,
    normalizes: any("normalizes") && "freely",
    isWorded: any("isWorded"),
    converts: any("converts"),
    isClosed: any("isClosed"),
    holdsClosed: any("holdsClosed"),
    isClass: any("isClass"),
    holdsClass: any("holdsClass"),
    isRecord: any("isRecord"),
    takesBuiltIns: any("takesBuiltIns"),
    description: options.every(({ description }) => description === first.description) ? first.description : true,
  }
}

/** The fields that all have. */
export function sharedStruct(structs: ReadonlyArray<StructFacts>): StructFacts {
  const [first] = structs as [StructFacts]
  const isShared = (name: string): boolean => structs.every(({ fields }) => fields.has(name))
  const shared = [...first.fields.keys()].filter(isShared)
  const others = structs.flatMap(({ fields, others: own }) => [
    ...[...fields].flatMap(([name, facts]) => (isShared(name) ? [] : facts)),
    ...(own ? [own] : []),
  ])
  const isInOrder = structs.every(({ fields }) => [...fields.keys()].every((name, index) => name === shared[index]))
  const [other] = others
  return {
    otherKeys: structs.every(({ otherKeys }) => otherKeys === first.otherKeys) ? first.otherKeys : "like",
    fields: new Map(shared.map((name) => [name, sharedFacts(structs.map(({ fields }) => fields.get(name) as Facts))])),
    isOpen: !isInOrder || structs.some(({ isOpen }) => isOpen),
    others: other && sharedFacts([...others, unknownField(other.release)]),
    isRefined: structs.some(({ isRefined }) => isRefined),
  }
}

function sharedPresence(presences: ReadonlyArray<Presence> | undefined): Presence | undefined {
  const [first] = presences ?? []
  if (!presences || !first) return undefined
  const agree = (key: keyof Presence): boolean =>
    presences.every((presence) => (presence[key] || undefined) === (first[key] || undefined))
  const any = (key: keyof Presence): boolean => presences.some((presence) => presence[key])
  if (!(["undefined", "optIn", "optOut", "bare", "derivesOptional"] as const).every(agree)) return undefined
  const leavesNull = presences.every((presence) => presence.null === "rejects" || presence.null === "passes")
  return {
    ...first,
    // Rules ask only whether `null` can come out as something else.
    null: agree("null") ? first.null : leavesNull ? "passes" : "runs",
    mayRefuseDefault: any("mayRefuseDefault"),
    mayBeComputed: any("mayBeComputed") || !agree("isComputed"),
    hasWordedCheck: any("hasWordedCheck"),
    onceBlanked: agree("onceBlanked") ? first.onceBlanked : "mayFail",
  }
}
