// The flattened, nested, tree and pretty forms of a list of issues. Zod's own errors fit as well.

interface Located {
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

/** An issue that holds no others, with the path at which a form shows it. */
export type Leaf<Issue> = readonly [path: ReadonlyArray<PropertyKey>, issue: Issue]
export type Mapper<Issue, U = unknown> = (issue: Issue) => U

interface Nested {
  readonly _errors: Array<unknown>
}

interface Tree {
  readonly errors: Array<unknown>
  properties?: object
  items?: Array<Tree>
}

function messageOf(issue: Located): string {
  return issue.message
}

/** A key comes from the input, so it may be `__proto__` or `constructor`. */
function entry<V>(holder: object, key: PropertyKey, empty: V): V {
  if (!Object.hasOwn(holder, key))
    Object.defineProperty(holder, key, { value: empty, enumerable: true, writable: true, configurable: true })
  return (holder as Record<PropertyKey, V>)[key] as V
}

export function flattened<Issue extends Located>(
  issues: ReadonlyArray<Issue>,
  map: Mapper<Issue> = messageOf,
): { formErrors: Array<unknown>; fieldErrors: object } {
  const form = { formErrors: [] as Array<unknown>, fieldErrors: {} }
  for (const issue of issues) {
    const [field] = issue.path
    const list = field === undefined ? form.formErrors : entry<Array<unknown>>(form.fieldErrors, field, [])
    list.push(map(issue))
  }
  return form
}

export function nested<Issue extends Located>(leaves: Iterable<Leaf<Issue>>, map: Mapper<Issue> = messageOf): Nested {
  const root: Nested = { _errors: [] }
  const step = (node: Nested, key: PropertyKey): Nested =>
    key === "_errors" ? node : entry(node, key, { _errors: [] })
  for (const [path, issue] of leaves) path.reduce(step, root)._errors.push(map(issue))
  return root
}

export function tree<Issue extends Located>(leaves: Iterable<Leaf<Issue>>, map: Mapper<Issue> = messageOf): Tree {
  const root: Tree = { errors: [] }
  const step = (node: Tree, key: PropertyKey): Tree =>
    entry(typeof key === "string" ? (node.properties ??= {}) : (node.items ??= []), key, { errors: [] })
  for (const [path, issue] of leaves) path.reduce(step, root).errors.push(map(issue))
  return root
}

type Segment = PropertyKey | { readonly key: PropertyKey }

/** A path as it is written in code: `a.b[0]["c d"]`. */
export function toDotPath(path: ReadonlyArray<Segment>): string {
  return path
    .map((segment, index) => {
      const key = typeof segment === "object" ? segment.key : segment
      if (typeof key === "string" && /^[\w$]*$/.test(key)) return index === 0 ? key : `.${key}`
      return `[${typeof key === "number" ? key : JSON.stringify(String(key))}]`
    })
    .join("")
}

/** The issues as lines of text, the shallowest first. It also takes the failure of any Standard Schema. */
export function prettifyError(error: {
  readonly issues: ReadonlyArray<{ readonly message: string; readonly path?: ReadonlyArray<Segment> | undefined }>
}): string {
  return error.issues
    .map(({ message, path = [] }) => ({ message, path }))
    .sort((a, b) => a.path.length - b.path.length)
    .map(({ message, path }) => `✖ ${message}${path.length > 0 ? `\n  → at ${toDotPath(path)}` : ""}`)
    .join("\n")
}

/** What an error has for its `message`. */
export function toJsonText(value: unknown, indent?: number): string {
  return JSON.stringify(value, (_, part: unknown) => (typeof part === "bigint" ? String(part) : part), indent)
}
