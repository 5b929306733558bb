// Spells the schemas of routes in a contract: by their Effect names, or as copies that the schema codemod then moves.
import { type Inventory, isTopLevel, statementOf } from "@zod-to-effect/inventory"
import {
  applyEdits,
  contains,
  type Edit,
  hasExportModifier,
  memberAccess,
  type Project,
  propertyName,
  removalOf,
  some,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { migrate } from "@zod-to-effect/zod-to-schema"
import type { Zod } from "../description.ts"
import { pathParams, shapeOf, wholeUseOfParams } from "../read/params.ts"
import { sourceOf } from "../read/schemas.ts"
import type { Value } from "../read/value.ts"
import type { Values } from "../read/values.ts"
import { Obstacle, type Route } from "../route.ts"
import type { Imports } from "./imports.ts"
import { camel } from "./naming.ts"

/** Stands where the name of a route's own schema goes, until the schema codemod has said whether it moved. */
const PENDING = /__pending\(([\p{L}\p{N}]+)\)/gu
/** A field of `Documented`, which a contract keeps only if it has a `fromZod`. */
export const ZOD_BY = "zodBy: OpenAPIHono"
/** The longest schema that reads better in its place than under a name. */
const SHORT = 60

export class ContractSchemas {
  readonly #inventory: Inventory
  readonly #values: Values
  readonly #imports: Imports
  /** The name of each copy, by its text. */
  readonly #own = new Map<string, string>()
  /** For a copy that several endpoints use, what it is to the first, such as `query`. */
  readonly #shared = new Map<string, string>()
  readonly #firstWanted = new Map<string, string>()

  constructor(inventory: Inventory, values: Values, imports: Imports) {
    this.#inventory = inventory
    this.#values = values
    this.#imports = imports
  }

  get declarations(): Array<string> {
    return [...this.#own].map(([text, name]) => `const ${name} = ${text}`)
  }

  /** `wanted` is the name for a copy. */
  print(schema: Zod, wanted: string, edits: ReadonlyArray<Edit> = []): string {
    const { zod, scope } = this.#reachable(schema)
    const source = sourceOf(this.#inventory, zod)
    if (source.kind === "twin")
      return this.#qualified(source.declaration) ?? this.#imports.twin(source.declaration, source.alias)
    if (source.kind === "effect")
      return this.#copy({ zod: source.node, scope }) + (source.member ? `.${source.member}` : "")
    if (source.kind === "zod") return `fromZod(${this.#copy({ zod, scope })})`
    const text = this.#copy({ zod, scope }, edits)
    const component = componentName(zod)
    const name = this.#own.get(text) ?? this.#imports.free(`${camel(component ?? wanted)}Schema`)
    const first = this.#firstWanted.get(name) ?? wanted
    this.#own.set(text, name)
    this.#firstWanted.set(name, first)
    if (!component && first !== wanted) this.#shared.set(name, /\p{L}*(?=\d*$)/u.exec(first)?.[0] ?? "")
    return `__pending(${name})`
  }

  /** Names a copy that several endpoints use after their group, and not after the first of them. */
  withSharedNames(contract: string, group: string): string {
    return [...this.#shared].reduce((text, [name, role]) => {
      const stem = camel(`${group}-${role}`)
      const count = [...this.#shared].filter(([, other]) => other === role).length
      if (count > 1) return text
      const better = this.#imports.free(`${stem}Schema`)
      return text
        .replaceAll(`__pending(${name})`, `__pending(${better})`)
        .replace(`const ${name} =`, `const ${better} =`)
    }, contract)
  }

  /** The validator's schema, with a string for each parameter of the path that it lacks. */
  params(route: Route, wanted: string): string | undefined {
    const given = route.description?.request.params
    const schema = given && this.#reachable(given)
    const shape = schema && shapeOf(this.#inventory, schema.zod)
    const declared = shape?.properties.map(({ name }) => propertyName(name)) ?? []
    const missing = schema && !shape ? [] : pathParams(route).filter((name) => !declared.includes(name))
    const fields = (type: string): string => missing.map((name) => `${JSON.stringify(name)}: ${type},`).join(" ")
    if (missing.length === 0) return schema && this.print(schema, wanted)
    if (!schema || !shape) return `Schema.Struct({ ${fields("Schema.String")} })`
    const whole = route.handler && wholeUseOfParams(route.handler)
    if (whole)
      throw new Obstacle(
        `its validator lacks the path's \`${missing[0]}\`, and \`${whole.getText().split("\n")[0]}\` would gain that key. Add it to the schema`,
      )
    if (sourceOf(this.#inventory, schema.zod).kind !== "expression")
      return `Schema.Struct({ ${fields("Schema.String")} ...${this.print(schema, wanted)}.fields })`
    const builder = memberAccess((shape.parent as ts.CallExpression).expression)?.object
    if (!builder || !contains(schema.zod, shape)) return this.print(schema, wanted)
    const start = shape.getStart() + 1
    return this.print(schema, wanted, [{ start, end: start, text: fields(`${this.#imports.copy(builder)}.string()`) }])
  }

  /** For what a namespace exports, the way to it. */
  #qualified(declaration: ts.Node): string | undefined {
    const block = statementOf(declaration).parent
    if (!ts.isModuleBlock(block) || !hasExportModifier(declaration)) return undefined
    const owner = this.#qualified(block.parent) ?? this.#imports.declared(block.parent, block.parent.name.getText())
    return `${owner}.${(declaration as ts.NamedDeclaration).name?.getText()}`
  }

  /** In place of a name that no other file can import, what it stands for. */
  #reachable(schema: Zod, depth = 0): Zod {
    const entity = this.#inventory.names.resolve(unwrap(schema.zod))
    const isBare = entity?.kind === "declaration" && ts.isIdentifier(unwrap(schema.zod))
    const { node, arguments: scope } = (isBare && this.#localValue(entity.node, schema)) || {}
    return node && depth < 20 ? this.#reachable({ zod: node, scope }, depth + 1) : schema
  }

  /** For a helper's parameter, or for a schema or constant that is local to a function or private to a namespace. */
  #localValue(declaration: ts.Node, { scope }: Zod): Value | undefined {
    const given = scope?.get(declaration)
    if (given) return this.#values.written(given)
    if (!ts.isVariableDeclaration(declaration) || !(declaration.parent.flags & ts.NodeFlags.Const)) return undefined
    const isImportable = isTopLevel(declaration) && ts.isSourceFile(statementOf(declaration).parent)
    const value = { node: declaration.initializer, arguments: scope }
    const isPure = (): boolean =>
      this.#inventory.classifier.ofDeclaration(declaration) !== undefined || this.#isFixed(value)
    return !isImportable && value.node && isPure() ? value : undefined
  }

  /** Data that nothing can change. A list that looks constant may be filled later. */
  #isFixed(value: Value): boolean {
    const data = this.#values.dataOf(value)
    const isFrozen = value.node && ts.isAsExpression(value.node) && ts.isConstTypeReference(value.node.type)
    return data !== undefined && (typeof data !== "object" || data === null || isFrozen === true)
  }

  /** Whether evaluating it anew at each call of a callback gives what evaluating it once did. */
  #isRepeatable(value: Value): boolean {
    const node = value.node && unwrap(value.node)
    if (!node || this.#isFixed(value) || ts.isFunctionLike(node)) return true
    const entity = this.#inventory.names.resolve(node)
    return entity ? true : this.#inventory.classifier.ofExpression(node as ts.Expression) === "schema"
  }

  #copy(schema: Zod, edits: ReadonlyArray<Edit> = [], open: ReadonlyArray<ts.Node> = []): string {
    const { zod } = schema
    const replaced = this.#inventory.referencesWithin(zod).flatMap(({ node: use, binding, meaning }): Array<Edit> => {
      const isOuter = binding && meaning === "value" && !contains(zod, binding) && !open.includes(binding)
      const value = isOuter ? this.#localValue(binding, schema) : undefined
      if (!value || !binding) return []
      const isInCallback = ts.findAncestor(use, (outer) => outer === zod || ts.isFunctionLike(outer)) !== zod
      if (isInCallback && !this.#isRepeatable(value))
        throw new Obstacle(
          `a callback in its schema uses \`${use.getText()}\`, which is worked out only once. Give the schema a name`,
        )
      let first = use
      for (let access = memberAccess(first); access; access = memberAccess(first)) first = access.object
      // A parameter may be met again in another call of its helper. A constant that meets itself is recursive.
      const text = this.#spelled(value, first, schema.scope?.has(binding) ? open : [...open, binding])
      const key = ts.isShorthandPropertyAssignment(first.parent) ? `${first.getText()}: ` : ""
      const rest = use.getText().slice(first.getWidth())
      return [{ start: use.getStart(), end: use.end, text: key + text + rest }]
    })
    this.#imports.exposeTwins(zod)
    return this.#imports.copy(zod, [...edits, ...replaced])
  }

  #spelled(value: Value, use: ts.Node, open: ReadonlyArray<ts.Node>): string {
    const { node, items, fields } = value
    const inner = (part: Value): string => this.#spelled(this.#values.written(part), use, open)
    if (items) return `[${items.map(inner).join(", ")}]`
    if (fields) return `({ ${[...fields].map(([key, part]) => `${JSON.stringify(key)}: ${inner(part)}`).join(", ")} })`
    if (!node) return JSON.stringify(value.data) ?? "undefined"
    if (!ts.isExpression(node))
      throw new Obstacle(`a schema of it uses \`${use.getText()}\`, which cannot be copied. Give the schema a name`)
    const text = this.#copy({ zod: node, scope: value.arguments }, [], open)
    return ts.isLeftHandSideExpression(node) && !ts.isNumericLiteral(node) ? text : `(${text})`
  }
}

/** The name that `.openapi("Pet")` or `.meta({ ref: "Pet" })` gives a schema. */
function componentName(written: ts.Node): string | undefined {
  const call = unwrap(written)
  if (!ts.isCallExpression(call) || !/^(meta|openapi)$/.test(memberAccess(call.expression)?.name ?? ""))
    return undefined
  const [first] = call.arguments
  const fields = first && ts.isObjectLiteralExpression(first) ? first.properties.filter(ts.isPropertyAssignment) : []
  const name = fields.find((field) => /^(ref|id)$/.test(propertyName(field.name) ?? ""))?.initializer ?? first
  return name && ts.isStringLiteralLike(name) ? name.text : undefined
}

/** Runs the schema codemod on the copies in `texts`. One that it keeps, or that is in `keepingZod`, is wrapped. */
export function convertOwnSchemas(project: Project, texts: Map<string, string>, keepingZod: ReadonlySet<string>): void {
  const drafts = [...texts]
    .filter(([file, text]) => file.endsWith(".contract.ts") && text.search(PENDING) !== -1)
    .map(([file]) => file)
  const targets = drafts.filter((file) => !keepingZod.has(file.replace(/\.contract\.ts$/, "")))
  // As strings, the names are no Zod callers.
  for (const file of drafts)
    texts.set(
      file,
      (texts.get(file) as string).replace(PENDING, (mark) => JSON.stringify(mark)),
    )
  const { changes = [], schemas = [] } =
    targets.length > 0 ? migrate(project.withTexts(texts), { targets, style: "struct" }) : {}
  for (const { module, text } of changes) texts.set(module.path, text)
  for (const file of drafts) {
    const names = new Set<string>()
    const text = (texts.get(file) as string).replace(new RegExp(`"${PENDING.source}"`, "gu"), (_, name: string) => {
      const found = schemas.find((schema) => schema.file === file && schema.name === name)
      names.add(found?.status === "migrated" ? found.effectName : name)
      return found?.status === "migrated" ? found.effectName : `fromZod(${name})`
    })
    texts.set(file, withShortOnesInPlace(text, names))
  }
  for (const [file, text] of texts)
    if (file.endsWith(".contract.ts") && !text.includes("fromZod(")) texts.set(file, text.replaceAll(`, ${ZOD_BY}`, ""))
}

/** A short schema needs no name, unless it has fields and several uses. */
function withShortOnesInPlace(text: string, names: ReadonlySet<string>): string {
  const source = ts.createSourceFile("contract.ts", text, ts.ScriptTarget.Latest, true)
  const uses = new Map<string, Array<ts.Node>>()
  some(source, (node) => {
    const isUse = ts.isIdentifier(node) && names.has(node.text) && (node.parent as ts.NamedDeclaration).name !== node
    if (isUse) uses.set(node.text, [...(uses.get(node.text) ?? []), node])
    return false
  })
  const edits = source.statements.filter(ts.isVariableStatement).flatMap((statement): Array<Edit> => {
    const [{ name, initializer } = {} as Partial<ts.VariableDeclaration>] = statement.declarationList.declarations
    const places = uses.get(name?.getText() ?? "") ?? []
    if (!initializer || places.length === 0 || statement.modifiers) return []
    const written = initializer.getText()
    const isShared = places.length > 1 && some(initializer, ts.isObjectLiteralExpression)
    const isShort = written.replace(/\s+/g, " ").length <= SHORT && !/\/[/*]/.test(written)
    if (isShared || !isShort || places.some(({ parent }) => ts.isTypeQueryNode(parent))) return []
    return [removalOf(statement), ...places.map((use) => ({ start: use.getStart(), end: use.end, text: written }))]
  })
  return applyEdits(text, edits)
}
