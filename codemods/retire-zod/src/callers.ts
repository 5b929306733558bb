// Rewrites one use of a derived Zod schema as a use of the Effect schema.
import { type Edit, lookUp, memberAccess, quoted, ts } from "@zod-to-effect/project"
import { type Census, type Declared, valueOf, type ZodUse } from "./census.ts"
import type { FileEditor } from "./file-editor.ts"

import { methodCall } from "./consumers/consumer.ts"
import { rewriteAround } from "./consumers/index.ts"
import { Stays } from "./step.ts"

const stays = (cause: string): Stays => new Stays({ cause, remedy: "Move it by hand" })
const WRAPPERS = {
  array: (schema: string, inner: string): string => `${schema}.Array(${inner})`,
  // `NullOr` would try the inner schema first, which may coerce null.
  nullable: (schema: string, inner: string): string => `${schema}.Union([${schema}.Null, ${inner}])`,
}
const SPIES = new Set(["spyOn", "spy", "stub", "method", "replace", "replaceProperty"])

export class Callers {
  readonly #census: Census
  readonly #spiedOn: ReadonlySet<ts.Node | undefined>

  constructor(census: Census) {
    this.#census = census
    this.#spiedOn = new Set(census.uses.filter(({ node }) => isPatched(node)).map(({ declaration }) => declaration))
  }

  /** Throws `Stays` before it has asked `file` for any import. */
  rewrite(use: ZodUse, file: FileEditor): Array<Edit> {
    if (use.module.frozen || !ts.isExternalModule(use.module.source)) throw stays("its file is not rewritten")
    if (ts.findAncestor(use.node, ts.isTypeQueryNode)) throw stays("a type is written in terms of the Zod schema")
    if (use.alias && this.#census.inventory.unitOf(use.alias)?.kind !== "schema")
      throw stays("it calls a Zod factory, or reads a list of Zod schemas")
    const obstacle = this.#obstacle(use)
    if (obstacle) throw stays(obstacle)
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

    const rewrite = rewriteAround({
      census: this.#census,
      module: use.module,
      node: node as ts.Expression,
      kind: "schema",
      origins: [node as ts.Expression],
      holdsClass: () => this.#census.holdsClass(use.declaration ?? use.node),
    })
    if (rewrite) return [...rewrite(file), { start: node.getStart(), end: node.end, text: schema() }]
    if (memberAccess(node.parent)?.object === node) throw stays(`it uses Zod's .${memberAccess(node.parent)?.name}`)
    if (!ts.isCallExpression(node.parent)) throw stays("it is used as a Zod value")
    throw stays(`${node.parent.expression.getText().replace(/\s+/g, "").slice(-40)} needs a Zod schema`)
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
    throw stays(`${name} is not exported beside the name that it uses`)
  }

  #literals(node: ts.Node, member: string, value: ts.Node | undefined, base: () => string, file: FileEditor): Edit {
    const list = /^Schema\.Literals\(([^]*?)\)(\.annotate\(|\.pipe\(\s*(?:withStatics\(|withZod(?:Ref)?\b)|$)/.exec(
      value?.getText() ?? "",
    )?.[1]
    const key = memberAccess(node.parent)
    if (list !== undefined && member === "options")
      return { start: node.getStart(), end: node.end, text: `${base()}.literals` }
    const isListed = key?.object === node && [`"${key.name}"`, `'${key.name}'`].some((text) => list?.includes(text))
    if (!key || !isListed) throw stays(`it uses Zod's .${member}`)
    return { start: node.parent.getStart(), end: node.parent.end, text: quoted(key.name, file.style) }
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
