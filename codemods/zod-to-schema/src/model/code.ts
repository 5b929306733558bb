// Effect source as a tree. Names, mutability and layout are left open, because they are decided after reading.
import type { Release, Unit } from "@zod-to-effect/inventory"
import type { ts } from "@zod-to-effect/project"

export type Code =
  | string
  | { readonly kind: "sequence"; readonly parts: ReadonlyArray<Code> }
  | { readonly kind: "string"; readonly value: string }
  /** The user's own text, with its references rewritten. */
  | { readonly kind: "source"; readonly node: ts.Node }
  | { readonly kind: "import"; readonly from: string; readonly name: string; readonly isType?: true }
  /** The Effect name of `unit`, where the user wrote `node`. */
  | { readonly kind: "reference"; readonly unit: Unit; readonly node: ts.Node }
  | { readonly kind: "call"; readonly callee: Code; readonly args: ReadonlyArray<Code>; readonly mayBreak?: true }
  | { readonly kind: "member"; readonly object: Code; readonly name: string }
  | { readonly kind: "object" | "array"; readonly entries: ReadonlyArray<Entry>; readonly isBroken?: boolean }
  | { readonly kind: "conditional"; readonly test: Code; readonly whenTrue: Code; readonly whenFalse: Code }
  | { readonly kind: "cast"; readonly name: "as" | "satisfies"; readonly code: Code; readonly type: Code }
  /** An array schema, or a record's value, that becomes mutable if its unit needs that. */
  | { readonly kind: "mutable"; readonly of: "array" | "record"; readonly code: Code }
  | { readonly kind: "suspend"; readonly body: Code; readonly returns?: Code | undefined }

export interface Entry {
  /** Absent for an array's element and for a spread. */
  readonly key?: Code | undefined
  readonly value: Code
  readonly isSpread?: boolean
  /** The name of the struct field that this entry is. */
  readonly field?: string | undefined
  /** Where the user wrote it, for its comments. */
  readonly node?: ts.Node | undefined
}

const EXTRAS = "effect-schema-extras"

export const LENGTH_GATE = "alwaysCheckLength"

export const sequence = (...parts: Array<Code>): Code => ({ kind: "sequence", parts })
export const text = (value: string): Code => ({ kind: "string", value })
export const source = (node: ts.Node): Code => ({ kind: "source", node })
export const member = (object: Code, name: string): Code => ({ kind: "member", object, name })
export const call = (callee: Code, ...args: Array<Code | undefined>): Code => ({
  kind: "call",
  callee,
  args: args.filter((arg) => arg !== undefined),
})
export const effect = (name: string): Code => ({ kind: "import", from: "effect", name })
export const schema = (name: string): Code => member(effect("Schema"), name)
export const bridge = (release: Release, name: string): Code => ({ kind: "import", from: release.bridge, name })
export const extrasOf = ({ major }: Release): string => (major === 3 ? `${EXTRAS}/v3` : EXTRAS)
export const extra = (release: Release, name: string): Code => ({
  kind: "import",
  from: extrasOf(release),
  name,
})
export const list = (values: ReadonlyArray<Code>): Code => ({
  kind: "array",
  entries: values.map((value) => ({ value })),
})
export const generic = (name: Code, ...args: Array<Code>): Code =>
  sequence(name, "<", ...args.flatMap((arg, index) => (index === 0 ? [arg] : [", ", arg])), ">")

export function isName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name)
}

export function keyOf(name: string): Code {
  return isName(name) ? name : text(name)
}

export function entriesOf(properties: Readonly<Record<string, Code | undefined>>): Array<Entry> {
  return Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : [{ key: keyOf(name), value }],
  )
}

/** An options object, or nothing if it would be empty. */
export function options(properties: Readonly<Record<string, Code | undefined>>): Code | undefined {
  const entries = entriesOf(properties)
  return entries.length > 0 ? { kind: "object", entries } : undefined
}

/** `subject.check(a, b)` and `subject.pipe(a, b)` take any number of steps, so a step joins a call just like it. */
export function chain(subject: Code, method: "check" | "pipe", step: Code): Code {
  const isSame = typeof subject !== "string" && subject.kind === "call" && isMember(subject.callee, method)
  return isSame ? { ...subject, args: [...subject.args, step] } : call(member(subject, method), step)
}

/** Applies `step` ahead of a closing helper that looks at the raw input, and so has to see all checks and annotations. */
export function beforeGate(code: Code, step: (code: Code) => Code): Code {
  if (typeof code === "string" || code.kind !== "call" || !isMember(code.callee, "pipe")) return step(code)
  const gate = code.args.at(-1)
  if (gate === undefined || !isGate(gate)) return step(code)
  const inner = code.args.length > 1 ? { ...code, args: code.args.slice(0, -1) } : code.callee.object
  return chain(step(inner), "pipe", gate)
}

export function hasGate(code: Code): boolean {
  return beforeGate(code, () => "") !== ""
}

function isGate(step: Code): boolean {
  const isHelper = (code: Code, name: string): boolean =>
    typeof code === "object" && code.kind === "import" && code.name === name
  if (typeof step === "string" || step.kind !== "call") return isHelper(step, LENGTH_GATE)
  const [message] = step.args
  return (
    isHelper(step.callee, "withMessage") &&
    typeof message === "object" &&
    message.kind === "object" &&
    message.entries[0]?.key === "required"
  )
}

export function isMember(code: Code, name: string): code is Extract<Code, { kind: "member" }> {
  return typeof code !== "string" && code.kind === "member" && code.name === name
}

export function childrenOf(code: Code): ReadonlyArray<Code> {
  if (typeof code === "string") return []
  switch (code.kind) {
    case "sequence":
      return code.parts
    case "call":
      return [code.callee, ...code.args]
    case "member":
      return [code.object]
    case "object":
    case "array":
      return code.entries.flatMap(({ key, value }) => (key === undefined ? [value] : [key, value]))
    case "conditional":
      return [code.test, code.whenTrue, code.whenFalse]
    case "cast":
      return [code.code, code.type]
    case "mutable":
      return [code.code]
    case "suspend":
      return code.returns ? [code.returns, code.body] : [code.body]
    default:
      return []
  }
}

export function* walk(root: Code, skips?: (code: Code) => boolean): Generator<Exclude<Code, string>> {
  const pending = [root]
  for (let code = pending.pop(); code !== undefined; code = pending.pop()) {
    if (typeof code === "string" || skips?.(code)) continue
    yield code
    for (const child of childrenOf(code)) pending.push(child)
  }
}

export function sameCode(a: Code, b: Code): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b
  const [left, right] = [childrenOf(a), childrenOf(b)]
  const sameLabel = ["kind", "name", "from", "value", "node", "of"].every(
    (key) => a[key as keyof typeof a] === b[key as keyof typeof b],
  )
  return (
    sameLabel && left.length === right.length && left.every((child, index) => sameCode(child, right[index] as Code))
  )
}
