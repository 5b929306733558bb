// Adds to a route's description what the validators and descriptions in `.use()` say of it.
import { memberAccess, some, ts } from "@zod-to-effect/project"
import { type Besides, type Description, type Part, PARTS, PLACES, type Place, type Zod } from "../description.ts"
import { Obstacle, type Route } from "../route.ts"
import { describeChain, isDocumenting, joined, refuseEdits, validatorIn } from "./descriptions.ts"
import { schemaOf } from "./fragments.ts"
import { joinPaths, type Router, type Routers } from "./routers.ts"
import type { Value } from "./value.ts"
import type { Values } from "./values.ts"

/** A registration, at its place in the outermost app. */
interface Entry {
  readonly call: ts.CallExpression
  /** That of its router, or for middleware the pattern that it is bound to. */
  readonly path: string | undefined
  readonly steps: ReadonlyArray<Value>
}

type Described = Pick<Route, "root" | "call" | "path" | "handler" | "description">

export class Middleware {
  readonly #values: Values
  readonly #routers: Routers
  readonly #entries = new Map<Router, ReadonlyArray<Entry>>()

  constructor(values: Values, routers: Routers) {
    this.#values = values
    this.#routers = routers
  }

  describe(route: Described): Description | undefined {
    const { root, call, path, description: own } = route
    if (!own) return undefined
    if (!this.#entries.has(root)) this.#entries.set(root, this.#flatten(root, "/", []))
    const entries = this.#entries.get(root) ?? []
    const index = entries.findIndex((one) => one.call === call && covers(joinPaths(one.path, "*"), path) !== false)
    const front = entries
      .slice(0, Math.max(index, 0))
      .filter((one) => one.steps.length > 0 && covers(one.path, path) !== false)
    const documenting = own.library === "hono-openapi" ? front.filter((one) => covers(one.path, path)) : []
    const documented = documenting
      .flatMap(({ steps }) => steps.filter((step) => isDocumenting(this.#values, step)))
      .reduceRight((later, step) => attempt(() => inherited(describeChain(this.#values, [step]), later)) ?? later, own)
    const taken = Object.entries(PARTS).flatMap(([target, part]) => {
      const schema = own.request[part] ? undefined : attempt(() => this.#schemaReadBy(route, front, target))
      return schema ? [[part, schema] as const] : []
    })
    return taken.reduce((before, [part, schema]) => withPart(before, part, schema), documented)
  }

  /** The schema behind the handler's `c.req.valid(target)`, if it is certain which validator runs last. */
  #schemaReadBy({ handler, call, path }: Described, front: ReadonlyArray<Entry>, target: string): Zod | undefined {
    const values = this.#values
    const isRead = (node: ts.Node): boolean =>
      ts.isCallExpression(node) &&
      memberAccess(node.expression)?.name === "valid" &&
      values.dataOf({ node: node.arguments[0] }) === target
    if (!handler || !some(handler, isRead)) return undefined
    const isIt = (step: Value): boolean => validatorIn(values, step)?.target === target
    const holders = front.filter(({ steps }) => steps.some(isIt))
    const last = holders.at(-1)
    const step = last?.steps.findLast(isIt)
    const validator = step && validatorIn(values, step)
    if (!last || !validator || !covers(last.path, path) || isConditional(last.call)) return undefined
    // The order of calls in different files is not known.
    if (holders.some((one) => one.call.getSourceFile() !== last.call.getSourceFile())) return undefined
    const behind = front.slice(front.indexOf(last)).flatMap(({ steps }) => steps)
    const inRoute = (values.spread(call.arguments) ?? []).slice(0, -1)
    refuseEdits(values, [validator.hook, ...[...behind, ...inRoute].filter((one) => !validatorIn(values, one))])
    return schemaOf(values, validator.schema)
  }

  #flatten(router: Router, mount: string | undefined, open: ReadonlyArray<Router>): Array<Entry> {
    if (open.includes(router)) return []
    const inner = (child: Router, path: string | undefined): Array<Entry> =>
      this.#flatten(child, path, [...open, router])
    // What the function that made it has registered comes first.
    const made = this.#routers.all.filter(
      (other) => other.construction === router.construction && other.parents.some((one) => one.router === router),
    )
    const own = router.calls.flatMap(({ name, node: call, base }): Array<Entry> => {
      const args = /^(use|all|route)$/.test(name) ? (this.#values.spread(call.arguments) ?? []) : []
      const [first, second] = args
      const data = this.#values.dataOf(first)
      const given = typeof data === "string" ? data : undefined
      if (name === "route" && second?.node)
        return this.#routers.at(second.node).flatMap((child) => inner(child, joinPaths(mount, base, given)))
      if (!first) return [{ call, path: joinPaths(mount, base), steps: [] }]
      const { node } = this.#values.follow(first)
      const isPathless = node && (ts.isFunctionLike(node) || this.#values.libraryCall(first))
      return [{ call, path: joinPaths(mount, base, isPathless ? "*" : given), steps: given ? args.slice(1) : args }]
    })
    return [...made.flatMap((child) => inner(child, mount)), ...own]
  }
}

/** Whether middleware at `pattern` runs for the requests of a route: for all, for none, or else `undefined`. */
function covers(pattern: string | undefined, path: string): boolean | undefined {
  if (pattern === undefined) return undefined
  const [wanted, given] = [pattern.split("/"), path.split("/")]
  const isOpen = wanted.at(-1) === "*"
  const fixed = isOpen ? wanted.slice(0, -1) : wanted
  if (fixed.some((segment) => /[{?]|.\*/.test(segment))) return pattern === path || undefined
  if (isOpen ? given.length < fixed.length : given.length !== fixed.length) return false
  const verdicts = fixed.map((segment, at) => {
    if (segment === given[at] || (/^[:*]/.test(segment) && given[at] !== "")) return true
    return given[at]?.startsWith(":") ? undefined : false
  })
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true
}

function isConditional(call: ts.Node): boolean {
  const stop = ts.findAncestor(
    call,
    (node) =>
      ts.isFunctionLike(node) ||
      ts.isIfStatement(node) ||
      ts.isConditionalExpression(node) ||
      ts.isBinaryExpression(node) ||
      ts.isSwitchStatement(node),
  )
  return stop !== undefined && !ts.isFunctionLike(stop)
}

/** Middleware stays where it is, so one that cannot be read holds no route back. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof Obstacle) return undefined
    throw error
  }
}

/** hono-openapi documents `later` on top of `earlier`. */
function inherited(earlier: Description, later: Description): Description {
  const places = { ...PLACES, cookies: "cookie" } as const
  const lists = Object.entries(places).map(([part, place]): [Place, Array<Zod>] => [
    place,
    [earlier.request[part as Part], earlier.besides[place], later.besides[place]].flatMap((one) => one ?? []),
  ])
  const { payload } = earlier.request
  const hasBody = later.request.payload !== undefined || later.besides.requestBody?.content !== undefined
  const isNew = (code: string | number): boolean => !later.answers.some(({ status }) => status === Number(code))
  const responses = Object.entries(earlier.besides.responses ?? {}).filter(([code]) => isNew(code))
  const besides: Besides = {
    ...later.besides,
    ...Object.fromEntries(lists),
    parameters: [earlier, later].flatMap((one) => one.besides.parameters ?? []),
    responses: { ...Object.fromEntries(responses), ...later.besides.responses },
    ...(payload && !hasBody && { requestBody: { content: { "application/json": { schema: payload } } } }),
  }
  return {
    ...later,
    hasStandardRefusal: earlier.hasStandardRefusal || later.hasStandardRefusal,
    answers: [...earlier.answers.filter(({ status }) => isNew(status)), ...later.answers],
    documented: joined([earlier.documented, later.documented]),
    isHidden: earlier.isHidden || later.isHidden,
    besides,
  }
}

/** Makes a validator of the middleware a part of the endpoint. */
function withPart(description: Description, part: Part, schema: Zod): Description {
  const { besides } = description
  const request = { ...description.request, [part]: schema }
  const omitted = { ...besides, omit: [...(besides.omit ?? []), part] }
  if (part === "payload") {
    const isDocumented = besides.requestBody?.content !== undefined
    return { ...description, request, besides: isDocumented ? besides : omitted }
  }
  const listed = besides[PLACES[part]] ?? []
  const others = listed.filter(({ zod }) => zod !== schema.zod)
  return {
    ...description,
    request,
    besides: others.length < listed.length ? { ...besides, [PLACES[part]]: others } : omitted,
  }
}
