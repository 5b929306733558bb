// Rewrites one use of a derived Zod schema as a use of the Effect schema.
import { type Edit, findInstalled, isAtLeast, lookUp, memberAccess, quoted, some, ts } from "@zod-to-effect/project"
import { type Census, type Declared, valueOf, type ZodUse } from "./census.ts"
import type { FileEditor } from "./file-editor.ts"

/** Why a caller keeps its `.zod`. */
export class Stays extends Error {}

const EXTRAS = "effect-schema-extras"
const WRAPPERS = {
  array: (schema: string, inner: string): string => `${schema}.Array(${inner})`,
  // `NullOr` would try the inner schema first, which may coerce null.
  nullable: (schema: string, inner: string): string => `${schema}.Union([${schema}.Null, ${inner}])`,
}
const SPIES = new Set(["spyOn", "spy", "stub", "method", "replace", "replaceProperty"])
const TESTS_FOR_ZOD_ERROR =
  /instanceof\s+[\w.$]*ZodError|["'`]\$?ZodError["'`]|\b(isZodErrorLike|fromZodError)\b|\([\w.]*ZodError\)/
const READS_CAUGHT_ISSUES =
  /(?:catch|onError)\s*\((?:async)?[\s(]*(\w+)[^]{0,400}?\b\1\b[^\n.]{0,30}\.(issues|flatten)\b/

export class Callers {
  readonly #census: Census
  /** A file that tells a ZodError from other errors, which a `parse` anywhere may be feeding. */
  readonly #catcher: string | undefined

  readonly #spiedOn: ReadonlySet<ts.Node | undefined>

  constructor(census: Census) {
    this.#census = census
    this.#spiedOn = new Set(census.uses.filter(({ node }) => isPatched(node)).map(({ declaration }) => declaration))
    const { modules, root } = census.inventory.project
    this.#catcher = [...modules.values()]
      .find(({ text }) => TESTS_FOR_ZOD_ERROR.test(text) || READS_CAUGHT_ISSUES.test(text))
      ?.path.slice(root.length + 1)
  }

  /** Throws `Stays` before it has asked `file` for any import. */
  rewrite(use: ZodUse, file: FileEditor): Array<Edit> {
    if (use.module.frozen || !ts.isExternalModule(use.module.source)) throw new Stays("its file is not rewritten")
    if (ts.findAncestor(use.node, ts.isTypeQueryNode)) throw new Stays("a type is written in terms of the Zod schema")
    if (use.alias && this.#census.inventory.unitOf(use.alias)?.kind !== "schema")
      throw new Stays("it calls a Zod factory, or reads a list of Zod schemas")
    const obstacle = this.#obstacle(use)
    if (obstacle) throw new Stays(obstacle)
    const base = this.#effectName(use, file)
    const declaration =
      use.declaration && !use.member && this.#census.isEffect(use.declaration)
        ? (use.declaration as Declared)
        : undefined
    const value = (declaration && valueOf(declaration)) ?? use.effect
    let node = use.node
    let schema = base

    const first = memberAccess(node.parent)
    if (first?.object === node && /^(options|enum|Enum|Values)$/.test(first.name))
      return [this.#literals(node.parent, first.name, value, base, file)]
    const field = first?.object === node && first.name === "shape" ? memberAccess(node.parent.parent) : undefined
    if (field && /^Schema\.(Class\b|Struct\()/.test(value?.getText() ?? "") && /^[\w$]+$/.test(field.name))
      [node, schema] = [node.parent.parent, () => `${base()}.fields.${field.name}`]
    for (
      let call = methodCall(node);
      call && Object.hasOwn(WRAPPERS, call.name) && call.node.arguments.length === 0;
      call = methodCall(node)
    ) {
      const [inner, wrap] = [schema, WRAPPERS[call.name as keyof typeof WRAPPERS]]
      ;[node, schema] = [call.node, () => wrap(file.imported("effect", "Schema"), inner())]
    }

    const call = methodCall(node)
    if (call && /^(safeParse|parse)(Async)?$|^spa$/.test(call.name)) return this.#parse(use, call, schema, file)
    if (memberAccess(node.parent)?.object === node) throw new Stays(`it uses Zod's .${memberAccess(node.parent)?.name}`)
    const [specifier, adapter] = this.#adapterFor(node, use)
    return [{ start: node.getStart(), end: node.end, text: `${file.imported(specifier, adapter)}(${schema()})` }]
  }

  /** Why the Effect schema cannot stand for the Zod one, whatever the caller does with it. */
  #obstacle({ node, effect, alias, declaration, module }: ZodUse): string | undefined {
    const { inventory, exposure } = this.#census
    if (inventory.holdsOverride(declaration ?? effect ?? node))
      return "overrideZod sets a part of its Zod form by hand. Put that check on the Effect schema"
    const imported = alias?.entity.kind === "declaration" ? alias.entity.node : declaration
    if (imported && imported.getSourceFile() !== module.source && exposure.replacementOf(imported))
      return "a mock or another platform's file replaces the schema's module"
    return declaration && this.#spiedOn.has(declaration) ? "a test spies on the Zod schema's methods" : undefined
  }

  #effectName({ effect, member, alias, declaration, module }: ZodUse, file: FileEditor): () => string {
    if (effect) return () => effect.getText() + (member ? `.${member}` : "")
    const { names, project } = this.#census.inventory
    const name = (declaration as Declared | undefined)?.name.text ?? ""
    const { node, binding } = alias as NonNullable<typeof alias>
    const isIt = (entity: ReturnType<typeof names.resolve>): boolean =>
      entity?.kind === "declaration" && entity.node === declaration
    const owner = memberAccess(node)?.object
    if (owner && isIt(names.member(names.resolve(owner), name, "value"))) return () => `${owner.getText()}.${name}`
    const local = lookUp(node, name, "value")
    if (!owner && local && isIt(names.follow(local, "value")) && !ts.isTypeOnlyImportDeclaration(local))
      return () => name
    const source =
      !owner && binding && ts.isImportSpecifier(binding)
        ? (binding.parent.parent.parent.moduleSpecifier as ts.StringLiteral).text
        : undefined
    const from = source && project.resolve(module, source)
    if (source && from && isIt(names.exported(from, name, "value"))) return () => file.imported(source, name)
    throw new Stays(`${name} is not exported beside the name that it uses`)
  }

  #literals(node: ts.Node, member: string, value: ts.Node | undefined, base: () => string, file: FileEditor): Edit {
    const list = /^Schema\.Literals\(([^]*?)\)(\.annotate\(|\.pipe\(\s*(?:withStatics\(|withZod(?:Ref)?\b)|$)/.exec(
      value?.getText() ?? "",
    )?.[1]
    const key = memberAccess(node.parent)
    if (list !== undefined && member === "options")
      return { start: node.getStart(), end: node.end, text: `${base()}.literals` }
    const isListed = key?.object === node && [`"${key.name}"`, `'${key.name}'`].some((text) => list?.includes(text))
    if (!key || !isListed) throw new Stays(`it uses Zod's .${member}`)
    return { start: node.parent.getStart(), end: node.parent.end, text: quoted(key.name, file.style) }
  }

  #parse(use: ZodUse, { name, node }: MethodCall, schema: () => string, file: FileEditor): Array<Edit> {
    const [input, ...more] = node.arguments
    if (!input || more.length > 0 || ts.isSpreadElement(input) || ts.isOptionalChain(node))
      throw new Stays("it passes options to Zod")
    const isAsync = name.endsWith("Async") || name === "spa"
    const head = (text: string): Edit => ({ start: node.getStart(), end: node.arguments.pos, text })
    if (!name.startsWith("parse")) {
      if (!this.#readsOnlyOutcome(node)) throw new Stays("it reads the ZodError, or passes the result on")
      const gap = /^\s/.test(input.getFullText()) ? "" : " "
      return [head(`${file.imported(EXTRAS, isAsync ? "safeDecodePromise" : "safeDecode")}(${schema()},${gap}`)]
    }
    const handler = ts.findAncestor(
      node,
      (outer) => ts.isTryStatement(outer.parent ?? outer) && (outer.parent as ts.TryStatement).tryBlock === outer,
    )
    const caught = (handler?.parent as ts.TryStatement | undefined)?.catchClause?.variableDeclaration
    if (caught && (!ts.isIdentifier(caught.name) || this.#census.inventory.usesOf(caught).length > 0))
      throw new Stays("a catch reads the error that it throws")
    if (this.#catcher) throw new Stays(`${this.#catcher} looks for the ZodError that parse throws`)
    const decode = `${file.imported("effect", "Schema")}.decodeUnknown${isAsync ? "Promise" : "Sync"}(${schema()})(`
    if (!this.#census.holdsClass(use.declaration ?? use.node) || ts.isExpressionStatement(node.parent))
      return [head(decode)]
    const plain = file.imported(EXTRAS, "toPlain")
    const tail = { start: node.end - 1, end: node.end, text: isAsync ? `).then(${plain})` : "))" }
    return [head(isAsync ? decode : `${plain}(${decode}`), tail]
  }

  /** Whether only `success` and `data` of a result are read. */
  #readsOnlyOutcome(node: ts.Node): boolean {
    const { parent } = node
    if (ts.isAwaitExpression(parent) || ts.isParenthesizedExpression(parent)) return this.#readsOnlyOutcome(parent)
    const isOutcome = (name: string | undefined): boolean => name === "success" || name === "data"
    if (!ts.isVariableDeclaration(parent))
      return memberAccess(parent)?.object === node && isOutcome(memberAccess(parent)?.name)
    if (ts.isObjectBindingPattern(parent.name))
      return parent.name.elements.every(
        (one) => !one.dotDotDotToken && isOutcome((one.propertyName ?? one.name).getText()),
      )
    const isExported = ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export
    return (
      !isExported &&
      !parent.type &&
      this.#census.inventory.usesOf(parent).every((use) => isOutcome(memberAccess(use.node.parent)?.name))
    )
  }

  /** For an argument of a library that takes a Standard Schema. */
  #adapterFor(node: ts.Node, { module }: ZodUse): [specifier: string, name: string] {
    const { names, project } = this.#census.inventory
    const call = node.parent
    if (!ts.isCallExpression(call)) throw new Stays("it is used as a Zod value")
    const entity = names.resolve(call.expression)
    const [specifier, name] = entity?.kind === "external" ? [entity.specifier, entity.path.at(-1)] : []
    const { dir } = project.packageOf(module.path)
    const has = (library: string, version: string): boolean =>
      isAtLeast(findInstalled(dir, library)?.version ?? "0", version)
    if (call.arguments.at(-1) !== node && /^(validator|resolver|sValidator|standardSchemaResolver)$/.test(name ?? ""))
      throw new Stays(`${name} gets a hook or options, which may read Zod's issues`)
    if (specifier === "hono-openapi" && (name === "validator" || name === "resolver")) {
      if (!has("hono-openapi", "1.6"))
        throw new Stays("hono-openapi before 1.6 is not known to document a Standard Schema")
      return ["effect-hono", name === "validator" ? "forValidator" : "forResolver"]
    }
    const isProcedure =
      /^(input|output)$/.test(memberAccess(call.expression)?.name ?? "") &&
      some(call.expression, (part) => ts.isIdentifier(part) && /procedure$/i.test(part.text)) &&
      has("@trpc/server", "11")
    if (isProcedure && this.#catcher) throw new Stays(`${this.#catcher} looks for a ZodError`)
    if (isProcedure || name === "sValidator" || name === "standardSchemaResolver") return [EXTRAS, "toStandard"]
    throw new Stays(`${call.expression.getText().replace(/\s+/g, "").slice(-40)} needs a Zod schema`)
  }
}

/** `vi.spyOn(schema, "parse")` and its like, or `schema.parse = …`. */
function isPatched(schema: ts.Node): boolean {
  const { parent } = schema
  if (ts.isAssertionExpression(parent) || ts.isParenthesizedExpression(parent)) return isPatched(parent)
  if (ts.isCallExpression(parent)) {
    const name = memberAccess(parent.expression)?.name ?? parent.expression.getText()
    return parent.arguments[0] === schema && SPIES.has(name)
  }
  const outer = parent.parent
  return (
    memberAccess(parent)?.object === schema &&
    ts.isBinaryExpression(outer) &&
    outer.left === parent &&
    outer.operatorToken.kind === ts.SyntaxKind.EqualsToken
  )
}

interface MethodCall {
  readonly name: string
  readonly node: ts.CallExpression
}

function methodCall(receiver: ts.Node): MethodCall | undefined {
  const access = memberAccess(receiver.parent)
  const node = receiver.parent.parent
  return access?.object === receiver && ts.isCallExpression(node) && node.expression === receiver.parent
    ? { name: access.name, node }
    : undefined
}
