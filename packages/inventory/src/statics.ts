// Finds the `zod` static of a schema, and tells one that effect-zod derives from one that is written by hand.
import {
  functionOf,
  isFunction,
  memberAccess,
  type Names,
  onlyResult,
  propertyName,
  returnsOf,
  ts,
  unwrap,
} from "@zod-to-effect/project"
import { bridgeCall, bridgeName } from "./effect-syntax.ts"

export type StaticMember = (ts.PropertyAssignment | ts.PropertyDeclaration) & { readonly initializer: ts.Expression }

/** One place that gives a schema static members: a class's body, a step of `pipe`, or an `Object.assign`. */
export interface StaticsSite {
  readonly members: ReadonlyArray<ts.Node>
  /** `withZod` or the call of `withStatics`, where the site is a step of `pipe`. */
  readonly step?: ts.Expression | undefined
  /** The step is `withZod` or `withZodRef`, which gives `zod` without a member that is written out. */
  readonly shorthand?: string | undefined
  /** The declarations that stand for the schema there. */
  readonly selves: ReadonlyArray<ts.Node | undefined>
}

export interface ZodStatic {
  /** The class or constant that has it. */
  readonly owner: ts.ClassDeclaration | ts.VariableDeclaration
  /** Absent for a shorthand. */
  readonly member?: StaticMember
  readonly site: StaticsSite
  /**
   * The way from the owner to the Effect schema that it is derived from: no step for the owner itself, and one for
   * another of its statics. Absent for a static that is written by hand, which may mean something else than its owner.
   */
  readonly origin: readonly [] | readonly [string] | undefined
  /** It also says what the owner's identifier is in Zod, for each schema that holds the owner. */
  readonly setsName: boolean
}

const MAX_ALIASES = 16

/** The `zod` static of the schema that `node` names, also through other names for it. */
export function zodStaticAt(names: Names, node: ts.Node): ZodStatic | undefined {
  const owner = ownerAt(names, node)
  return owner && zodStaticOf(names, owner)
}

export function zodStaticOf(names: Names, owner: ZodStatic["owner"]): ZodStatic | undefined {
  const site = sitesOf(names, owner).find((one) => one.shorthand || memberOf(one, "zod"))
  if (site?.shorthand) return { owner, site, origin: [], setsName: site.shorthand === "withZodRef" }
  const member = site && writtenOut(memberOf(site, "zod"))
  if (!site || !member) return undefined
  const origin = originOf(names, member, site)
  const derived = origin && (unwrap(withoutCompile(names, member.initializer)) as ts.CallExpression)
  return { owner, member, site, origin, setsName: derived !== undefined && derived.arguments.length > 1 }
}

/** The declaration of the static that `node`, such as `Id.checked`, reads. */
export function staticAt(names: Names, node: ts.Node): StaticMember | undefined {
  const access = memberAccess(node)
  const owner = access && ownerAt(names, access.object)
  return owner && findStatic(names, owner, access.name)
}

export function findStatic(names: Names, owner: ZodStatic["owner"], name: string): StaticMember | undefined {
  const site = sitesOf(names, owner).find((one) => (one.shorthand && name === "zod") || memberOf(one, name))
  return site && writtenOut(memberOf(site, name))
}

function memberOf({ members }: StaticsSite, name: string): ts.Node | undefined {
  return members.findLast(
    (one) => ts.isSpreadAssignment(one) || propertyName((one as ts.ObjectLiteralElement).name) === name,
  )
}

/** What a spread or a getter gives is not known. */
function writtenOut(member: ts.Node | undefined): StaticMember | undefined {
  const isWritten =
    member && (ts.isPropertyAssignment(member) || ts.isPropertyDeclaration(member)) && member.initializer
  return isWritten ? (member as StaticMember) : undefined
}

function ownerAt(names: Names, node: ts.Node, depth = 0): ZodStatic["owner"] | undefined {
  const entity = depth < MAX_ALIASES ? names.resolve(node) : undefined
  const declaration = entity?.kind === "declaration" ? entity.node : undefined
  if (!declaration || ts.isClassDeclaration(declaration)) return declaration
  if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined
  const value = unwrap(declaration.initializer)
  return ts.isCallExpression(value) ? declaration : ownerAt(names, value, depth + 1)
}

/** The last first, as it wins. */
function sitesOf(names: Names, owner: ZodStatic["owner"]): Array<StaticsSite> {
  if (ts.isClassDeclaration(owner)) {
    const members = owner.members.filter((member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static)
    return [{ members, selves: [owner] }]
  }
  const call = owner.initializer && unwrap(owner.initializer)
  if (!call || !ts.isCallExpression(call)) return []
  if (isObjectAssign(call)) {
    const [base, ...added] = call.arguments.map(unwrap)
    const selves = [base && declarationAt(names, base)]
    return takeWhile(added.toReversed(), (one) =>
      ts.isObjectLiteralExpression(one) ? { members: one.properties, selves } : undefined,
    )
  }
  const access = memberAccess(call.expression)
  if (access?.name !== "pipe") return []
  // Any other step builds a new schema, without the statics that came before.
  const steps = takeWhile(call.arguments.toReversed(), (step) => stepSite(names, step))
  const base = steps.length === call.arguments.length ? declarationAt(names, access.object) : undefined
  return steps.map((site) => ({ ...site, selves: [...site.selves, base] }))
}

function stepSite(names: Names, step: ts.Expression): StaticsSite | undefined {
  const shorthand = bridgeName(names, step)
  if (shorthand === "withZod" || shorthand === "withZodRef") return { members: [], step, shorthand, selves: [] }
  if (!ts.isCallExpression(step) || !isWithStatics(names, step.expression)) return undefined
  const make = step.arguments[0] && unwrap(step.arguments[0])
  const results = make && isFunction(make) ? returnsOf(make).map(unwrap) : []
  const [result] = results
  return result && results.length === 1 && ts.isObjectLiteralExpression(result)
    ? { members: result.properties, step, selves: [(make as ts.ArrowFunction).parameters[0]] }
    : undefined
}

/** The bridge's, or a project's own `(make) => (schema) => Object.assign(schema, make(schema))`. */
function isWithStatics(names: Names, callee: ts.Node): boolean {
  if (bridgeName(names, callee) === "withStatics") return true
  const declaration = declarationAt(names, callee)
  const outer = declaration && functionOf(declaration)
  const returned = outer && onlyResult(outer)
  const inner = returned && unwrap(returned)
  const written = inner && isFunction(inner) ? onlyResult(inner) : undefined
  const result = written && unwrap(written)
  if (!result || !ts.isCallExpression(result) || !isObjectAssign(result)) return false
  const made = unwrap(result.arguments.at(-1) as ts.Expression)
  return ts.isCallExpression(made) && declarationAt(names, made.expression) === outer?.parameters[0]
}

function originOf(names: Names, { initializer, parent }: StaticMember, { selves }: StaticsSite): ZodStatic["origin"] {
  const isSelf = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.ThisKeyword
      ? ts.isClassLike(parent)
      : selves.includes(declarationAt(names, node) ?? node)
  const derived = bridgeCall(names, withoutCompile(names, initializer))
  const argument = derived?.name === "zod" ? unwrap(derived.argument) : undefined
  if (!argument || isSelf(argument)) return argument && []
  const access = memberAccess(argument)
  return access && isSelf(access.object) ? [access.name] : undefined
}

/** `z.compile` makes a schema faster, and nothing else. */
function withoutCompile(names: Names, written: ts.Expression): ts.Expression {
  const node = unwrap(written)
  const callee = ts.isCallExpression(node) ? names.resolve(node.expression) : undefined
  const isCompile =
    callee?.kind === "external" && /^zod($|\/)/.test(callee.specifier) && callee.path.at(-1) === "compile"
  return (isCompile && (node as ts.CallExpression).arguments[0]) || node
}

function isObjectAssign({ expression, arguments: args }: ts.CallExpression): boolean {
  const access = memberAccess(expression)
  return access?.name === "assign" && access.object.getText() === "Object" && args.length > 1
}

function declarationAt(names: Names, node: ts.Node): ts.Node | undefined {
  const entity = names.resolve(unwrap(node))
  return entity?.kind === "declaration" ? entity.node : undefined
}

function takeWhile<T, U>(items: ReadonlyArray<T>, read: (item: T) => U | undefined): Array<U> {
  const all = items.map(read)
  return all.slice(0, all.includes(undefined) ? all.indexOf(undefined) : undefined) as Array<U>
}
