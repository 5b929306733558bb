import { bridgeName, type Constants, importedName, type Release, staticAt } from "@zod-to-effect/inventory"
import { functionOf, memberAccess, type Names, propertyName, returnsOf, ts, unwrap } from "@zod-to-effect/project"
import {
  type Facts,
  factsOf,
  type Family,
  fromParts,
  type Model,
  type Presence,
  type StructFacts,
} from "../model/model.ts"
import { ANYTHING, checked, COMPUTED, converted, either, isOrdinary, REQUIRED } from "../model/presence.ts"
import { anySchema } from "../model/unknown-facts.ts"
import { nullable, optional } from "../model/wrappers.ts"
import { Kept } from "../reasons.ts"

const FAMILIES: Readonly<Record<string, Family>> = {
  String: "string",
  NonEmptyString: "string",
  Finite: "number",
  Int: "number",
  Integer: "number",
  BigInt: "bigint",
  Date: "date",
  Array: "array",
  NonEmptyArray: "array",
  Literals: "enum",
}
const ORDINARY =
  /^(Boolean|Symbol|Never|Number|Literal|Enum|Tuple(WithRest)?|Tagged(Struct|Union)|TemplateLiteral|Trim(med)?|Natural|URL|Record|(Strict|Partial)Record|Readonly(Map|Set)|File|instanceOf|enumOf|excluding|templateLiteral|BooleanFromWord|NotANumber|NumberOrInfinity|\w+FromString)$/
const SAME_KIND =
  /^(trim|toLowerCase|toUpperCase|normalize|slugify|url|httpUrl|withStatics|withZod|withZodRef|brand|requireTag|keepMessage|checkMissingKey|alwaysCheckLength)$/

/**
 * Reads what a Zod schema needs to know about an Effect schema that it is built from. Whatever it does not recognise has
 * no `presence`, which keeps the Zod schema wherever that matters.
 */
export class EffectFacts {
  /** How often a class has been seen. Counting tells which parts hold one, also through code that is not understood. */
  #classes = 0
  /** Set once a schema that rejects unknown keys has been seen, anywhere in what was read. */
  #holdsClosed = false
  readonly #names: Names
  readonly #constants: Constants
  readonly #release: Release
  readonly #ofClasses = new Set<StructFacts | undefined>()
  readonly #seen = new Map<ts.Node, Facts>()

  constructor(names: Names, constants: Constants, release: Release) {
    this.#names = names
    this.#constants = constants
    this.#release = release
  }

  /** Of a declaration or an expression. */
  ofWhole(node: ts.Node): Facts {
    const facts = ts.isExpression(node) ? this.of(node) : this.ofDeclaration(node)
    // An expression may hold a parameter, which may be a class.
    const holdsClass = this.#classes > 0 || (ts.isExpression(node) && facts.holdsClass)
    return { ...facts, holdsClosed: this.#holdsClosed, holdsClass }
  }

  ofDeclaration(node: ts.Node): Facts {
    let facts = this.#seen.get(node)
    if (ts.isClassDeclaration(node) || (facts?.holdsClass && facts.presence)) this.#classes++
    if (!facts) {
      this.#seen.set(node, { ...this.#facts(REQUIRED), isOpaque: true })
      this.#seen.set(node, (facts = this.#declared(node)))
    }
    return facts
  }

  of(written: ts.Node): Facts {
    const before = this.#classes
    try {
      const facts = factsOf(this.#read(unwrap(written)))
      return this.#classes > before ? { ...facts, holdsClass: true } : facts
    } catch (error) {
      if (error instanceof Kept) return this.#facts(undefined)
      throw error
    }
  }

  #declared(node: ts.Node): Facts {
    const body = functionOf(node)
    if (body) return this.#agreed(returnsOf(body).map((result) => this.of(result)))
    if (
      ts.hasOnlyExpressionInitializer(node) &&
      !ts.isParameter(node) &&
      !ts.isBindingElement(node) &&
      node.initializer
    )
      return this.of(node.initializer)
    const base = ts.isClassDeclaration(node) ? node.heritageClauses?.[0]?.types[0]?.expression : undefined
    const isClass =
      base &&
      ts.isCallExpression(base) &&
      ts.isCallExpression(base.expression) &&
      importedName(this.#names, base.expression.expression) === "Schema.Class"
    if (!isClass || !base.arguments[0]) return this.#facts(ts.isClassDeclaration(node) ? REQUIRED : undefined)
    const struct = this.of(base.arguments[0])
    const facts = this.#annotated(struct.family === "shape" ? this.#object(struct.struct) : struct, base.arguments[1])
    const own = facts.struct && { ...facts.struct }
    if (own) this.#ofClasses.add(own)
    return { ...facts, struct: own, isClass: true }
  }

  #read(node: ts.Node): Facts {
    if (ts.isObjectLiteralExpression(node)) return this.#shape(node)
    if (ts.isConditionalExpression(node)) return this.#agreed([this.of(node.whenTrue), this.of(node.whenFalse)])
    const callee = ts.isCallExpression(node) ? node.expression : node
    const args = ts.isCallExpression(node) ? node.arguments : []
    const access = memberAccess(callee)
    const name = importedName(this.#names, callee)
    const isMethod = access && /^(pipe|check|annotate|annotateKey|fields)$/.test(access.name)
    if (name !== undefined && !isMethod) return this.#builtIn(name.replace(/^Schema\./, ""), args)
    const entity = this.#names.resolve(callee)
    if (entity?.kind === "declaration") return this.ofDeclaration(entity.node)
    const member = isMethod ? undefined : staticAt(this.#names, callee)
    if (member) return this.ofDeclaration(member)
    const original = access ? this.of(access.object) : this.#facts(undefined)
    // A class's copy has no `fields`.
    const isCopy = access?.name !== "fields" && this.#ofClasses.has(original.struct)
    const owner = isCopy ? { ...original, struct: undefined } : original
    if (owner.family === "shape") return owner.struct?.fields.get(access?.name ?? "") ?? this.#facts(undefined)
    switch (access?.name) {
      case "fields":
        return { ...owner, family: "shape" }
      case "annotate":
      case "annotateKey":
        return this.#annotated(owner, args[0])
      case "check":
        return this.#step(owner, "check", [])
      case "pipe":
        return args.reduce((facts, step) => {
          const stepName =
            importedName(this.#names, ts.isCallExpression(step) ? step.expression : step) ??
            bridgeName(this.#names, step) ??
            (/^withStatics\b/.test(step.getText()) ? "withStatics" : "")
          return this.#step(facts, stepName.replace(/^Schema\./, ""), ts.isCallExpression(step) ? step.arguments : [])
        }, owner)
      default:
        return this.#facts(undefined)
    }
  }

  #builtIn(name: string, args: ReadonlyArray<ts.Expression>): Facts {
    const inner = (): Facts => (args[0] ? this.of(args[0]) : this.#facts(undefined))
    const model = (): Model => ({ ...inner(), code: "" })
    this.#holdsClosed ||= /^(strict|.+Record)$/.test(name)
    if (name === "mutable") return inner()
    if (name === "mutableKey") return { ...inner(), isMutableKey: true }
    if (name.startsWith("Struct.")) return this.#reshaped(name.slice("Struct.".length), args)
    if (FAMILIES[name] || ORDINARY.test(name)) {
      // Reading the arguments finds the classes among them.
      const parts = args
        .flatMap((one) => (ts.isArrayLiteralExpression(one) ? one.elements : one))
        .map((arg) => this.of(arg))
      const isHolder = /Array|Tuple|Record|^Readonly/.test(name)
      const given = /^Literals?$/.test(name) ? this.#constants.valueOf(args[0]) : undefined
      const node = name === "Literal" ? "literal" : name === "Literals" || name === "Enum" ? "literals" : undefined
      return {
        ...this.#facts(REQUIRED),
        family: FAMILIES[name] ?? "other",
        node,
        element: FAMILIES[name] === "array" ? parts[0] : undefined,
        values: given === undefined ? undefined : [given].flat(),
        ...(isHolder ? fromParts(parts) : { converts: name.includes("From") }),
        isRecord: /^(Partial)?Record$/.test(name),
        isClosed: /.Record$/.test(name),
        bounds: ["min", "max", "exact"],
        takesBuiltIns: /^(Date|Readonly|instanceOf)/.test(name),
      }
    }
    switch (name) {
      case "Unknown":
      case "Any":
        return { ...this.#facts({ ...ANYTHING, derivesOptional: this.#release.major === 3 }), takesBuiltIns: true }
      case "Null":
      case "Json":
      case "MutableJson":
        return { ...this.#facts({ undefined: "rejects", null: "passes" }), node: "nullish" }
      case "CoercedNumber":
      case "CoercedDate":
        return {
          ...this.#facts({ undefined: "rejects", null: "runs" }),
          family: name === "CoercedDate" ? "date" : "number",
          converts: true,
        }
      case "CoercedString":
      case "CoercedBoolean":
        return { ...this.#facts(COMPUTED), family: name === "CoercedString" ? "string" : "other", converts: true }
      case "custom": {
        const presence = args[0]
          ? checked(ANYTHING, args.length > 1)
          : { ...ANYTHING, derivesOptional: this.#release.major === 3 }
        return { ...this.#facts(presence), takesBuiltIns: true }
      }
      case "optional":
      case "UndefinedOr":
        return optional(model())
      case "optionalKey": {
        const { presence, ...facts } = inner()
        // Around a schema that takes `undefined`, it says no more than that the key may be missing.
        if (presence?.undefined !== "rejects") return { ...this.#around(facts, presence), node: facts.node }
        return this.#around(facts, { ...presence, optIn: "optional", optOut: true, bare: "varies" })
      }
      case "missingAsUndefined":
      case "asPlain":
      case "notBuiltIn":
        return this.#around(inner(), inner().presence)
      case "required":
        return inner().optionalOf ?? this.#facts(undefined)
      case "fromZod":
        return { ...this.#facts(undefined), holdsClass: false }
      case "elementOf":
        return inner().element ?? this.#facts(undefined)
      case "NullOr":
        return nullable(model())
      case "NullishOr":
        return optional(nullable(model()))
      case "Struct":
      case "StructOf":
        return this.#object(inner().struct)
      case "EmptyStruct":
        return this.#object({ fields: new Map(), isOpen: false, otherKeys: "strip" })
      case "strict":
      case "loose":
        return this.#object(inner().struct, name)
      case "frozen":
        return { ...this.#facts(inner().presence), variants: inner().variants }
      case "intersection":
        return this.#facts(args.some((side) => isOrdinary(this.of(side))) ? REQUIRED : undefined)
      case "suspend": {
        const [result] = args[0] && functionOf(args[0]) ? returnsOf(args[0] as ts.ArrowFunction) : []
        return { ...this.#facts(result && isOrdinary(this.of(result)) ? REQUIRED : undefined), isOpaque: true }
      }
      case "Union": {
        const members =
          args[0] && ts.isArrayLiteralExpression(args[0])
            ? args[0].elements.map((member) => this.of(member))
            : undefined
        const variants = members?.every((member) => member.variants)
          ? members.flatMap((member) => member.variants ?? [])
          : undefined
        return {
          ...this.#facts(members && either(members)),
          node: "union",
          members,
          variants,
          ...fromParts(members ?? []),
          isOpaque: !variants,
        }
      }
      default:
        return this.#facts(undefined)
    }
  }

  /** `Struct.omit(fields, keys)` and its like. */
  #reshaped(name: string, args: ReadonlyArray<ts.Expression>): Facts {
    const shape = args[0] && this.of(args[0])
    const keys = name === "map" ? [] : this.#constants.valueOf(args[1])
    const step = importedName(this.#names, args.at(-1) ?? (args[0] as ts.Node))
    const change = (facts: Facts): Facts => {
      if (step === "Schema.mutableKey") return { ...facts, isMutableKey: true }
      const isOptional = step === "Schema.optional" && facts.presence?.undefined !== "runs" && facts.presence
      return isOptional ? factsOf(optional({ ...facts, code: "" })) : this.#facts(undefined)
    }
    if (!shape?.struct || !Array.isArray(keys) || !/^(pick|omit|map(Pick|Omit)?)$/.test(name))
      return this.#facts(undefined)
    const isChosen = (key: string): boolean => keys.includes(key) === /pick/i.test(name)
    const { fields: before } = shape.struct
    const order = name === "pick" ? keys.filter((key) => before.has(key)) : [...before.keys()]
    const fields = order.flatMap((key: string): Array<[string, Facts]> => {
      const facts = before.get(key) as Facts
      if (name.startsWith("map")) return [[key, isChosen(key) ? change(facts) : facts]]
      return isChosen(key) ? [[key, facts]] : []
    })
    return { ...shape, struct: { ...shape.struct, fields: new Map(fields) } }
  }

  /** A schema that decodes as `inner` does, and shows none of its parts. */
  #around(inner: Omit<Facts, "presence">, presence: Presence | undefined): Facts {
    const { isWorded, takesBuiltIns, description, variants, isRecord, isClosed } = inner
    const shown = { isWorded, takesBuiltIns, description, variants, isRecord, isClosed }
    return { ...this.#facts(presence), ...shown, ...fromParts([{ ...inner, presence }]) }
  }

  #step(facts: Facts, name: string, args: ReadonlyArray<ts.Expression>): Facts {
    const { presence, struct } = facts
    if (SAME_KIND.test(name)) return name === "brand" ? { ...facts, struct: undefined } : facts
    if (name === "withMessage") return { ...facts, isWorded: true }
    if (name === "catchall") return this.#object(struct, "catchall")
    if (name === "withChecksOf") return this.#step(facts, "check", [])
    if (name === "mutable") return facts
    if (!presence) return this.#facts(undefined)
    if (/^(check|refine|superRefine|checkWith)$/.test(name))
      return {
        ...facts,
        presence: checked(presence, args.length > 1 || name !== "refine"),
        node: undefined,
        struct: struct && { ...struct, isRefined: true },
      }
    if (/^(transform|pipeTo|decodeTo)$/.test(name) && presence.undefined === "rejects") {
      const next = name === "transform" ? undefined : args[0] && this.of(args[0])
      const { holdsClass } = fromParts([facts, next])
      return {
        ...this.#facts(converted(facts, next)),
        converts: true,
        isPipe: true,
        variants: facts.variants,
        holdsClass,
      }
    }
    const isDefault =
      name === "withDefault" || (name === "withInputDefault" && presence.undefined === "rejects" && !facts.converts)
    return this.#facts(
      isDefault
        ? {
            ...COMPUTED,
            null: presence.null,
            optIn: "defaulted",
            bare: "fills",
            mayRefuseDefault: name !== "withDefault",
          }
        : undefined,
    )
  }

  #shape({ properties }: ts.ObjectLiteralExpression): Facts {
    const fields = new Map<string, Facts>()
    let isOpen = false
    for (const property of properties) {
      const name = propertyName(property.name)
      const spread = ts.isSpreadAssignment(property) ? this.of(property.expression).struct : undefined
      if (spread && !spread.isOpen) for (const [key, facts] of spread.fields) fields.set(key, facts)
      else if (name === undefined) isOpen = true
      else
        fields.set(name, this.of(ts.isPropertyAssignment(property) ? property.initializer : (property.name as ts.Node)))
    }
    return {
      ...this.#facts(REQUIRED),
      family: "shape",
      struct: isOpen ? undefined : { fields, isOpen, otherKeys: "strip" },
    }
  }

  #object(given: StructFacts | undefined, otherKeys?: StructFacts["otherKeys"]): Facts {
    const struct = given && { ...given, otherKeys: otherKeys ?? given.otherKeys }
    return {
      ...this.#facts(REQUIRED),
      family: "object",
      struct,
      variants: struct && [struct],
      isClosed: otherKeys === "strict",
      isOpaque: !struct,
      ...fromParts(struct?.fields.values() ?? []),
    }
  }

  #annotated(facts: Facts, annotations: ts.Expression | undefined): Facts {
    const properties = annotations && ts.isObjectLiteralExpression(annotations) ? annotations.properties : []
    const described = properties.find(({ name }) => propertyName(name) === "description")
    const constant =
      described && ts.isPropertyAssignment(described) ? this.#constants.valueOf(described.initializer) : undefined
    const isOpenApi = properties.some(({ name }) => /^openapi(Extends)?$/.test(propertyName(name) ?? ""))
    return {
      ...facts,
      description: described ? (typeof constant === "string" ? constant : true) : facts.description,
      annotated: { isNamed: true, isNested: true, isOpenApi },
    }
  }

  #agreed(options: ReadonlyArray<Facts>): Facts {
    const [first] = options
    if (first && options.length === 1) return first
    return {
      ...this.#facts(options.every(isOrdinary) ? REQUIRED : undefined),
      family: options.every(({ family }) => family === first?.family && family !== "object")
        ? (first?.family ?? "other")
        : "other",
      isOpaque: true,
    }
  }

  #facts(presence: Presence | undefined): Facts {
    return presence ? { family: "other", release: this.#release, presence } : anySchema(this.#release)
  }
}
